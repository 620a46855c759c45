import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';

// Node 20 cannot run TypeScript, so the command line and the benchmarks are bundled.
const BUNDLES = {
  production: {
    outDir: 'dist',
    input: { pigeonhole: 'src/cli/main.ts', api: 'src/lib/engine/api.ts' },
    noExternal: true
  },
  // One file, which the site puts into each Gradescope zip.
  autograder: {
    outDir: 'static',
    input: { autograder: 'src/cli/autograder.ts' },
    noExternal: true,
    build: { emptyOutDir: false, minify: true },
    output: { codeSplitting: false }
  },
  bench: { outDir: 'node_modules/.bench', input: { main: 'tests/bench/main.ts' } }
};

export default defineConfig(({ mode }) => {
  const { outDir, input, output, noExternal, build } = BUNDLES[mode];
  return {
    resolve: { alias: { $lib: fileURLToPath(new URL('src/lib', import.meta.url)) } },
    publicDir: false,
    logLevel: 'warn',
    ssr: { noExternal },
    build: { ssr: true, target: 'node20', outDir, rolldownOptions: { input, output }, ...build }
  };
});
