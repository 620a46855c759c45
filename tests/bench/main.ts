import { cpus } from 'node:os';
import { loadMachineReaders } from '$lib/engine/formats/load';
import {
  adversary,
  classification,
  grading,
  ladder,
  proofs,
  solutions,
  splitTable
} from './engine';
import { automata } from './automata';
import { browser } from './browser';
import { contextFree } from './context-free';
import { membership } from './membership';
import { generation, writtenGrading } from './practice';
import { writtenProofs } from './written';
import { worstCases } from './worst-cases';

const SECTIONS = {
  automata,
  browser,
  membership,
  classification,
  solutions,
  adversary,
  ladder,
  splitTable,
  proofs,
  writtenProofs,
  contextFree,
  generation,
  grading,
  writtenGrading,
  worstCases
};

await loadMachineReaders();
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
const wanted = process.argv.slice(2);
for (const [name, section] of Object.entries(SECTIONS)) {
  if (wanted.length && !wanted.includes(name)) continue;
  console.log(name);
  await section();
}
