import fc from 'fast-check';
import { loadMachineReaders } from '$lib/engine/formats/load';
import { loadForeignVocabularies } from '$lib/engine/notation/phrases';

await loadForeignVocabularies();
await loadMachineReaders();

// Fixed, so that a failure repeats. SEED and RUNS explore further: SEED=7 RUNS=20 npm run test:unit
fc.configureGlobal({ seed: Number(process.env.SEED ?? 20261220), includeErrorInReport: true });
