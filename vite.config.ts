import { sveltekit } from '@sveltejs/kit/vite';
import tailwindcss from '@tailwindcss/vite';
import type { Plugin } from 'vite';
import { defineConfig } from 'vitest/config';

// Without this, importing one name from a part's index would load the whole part.
const rolldownOptions = {
  treeshake: { moduleSideEffects: [{ test: /\/src\/lib\/engine\//, sideEffects: false }] }
};

// The first page and all that it imports go into one file, since dozens of small ones compress badly.
const firstPage = { name: 'first-page', test: /\/src\/routes\/\+(?:page|layout)\.svelte$/ };
// Likewise the worker's part in the first move.
const firstRound = { name: 'first-round', test: /\/src\/lib\/worker\/(?:language|play)\.ts$/ };

/** KaTeX names each font in three formats, and every file that is built is also stored for offline use. */
const onlyWoff2: Plugin = {
  name: 'only-woff2',
  enforce: 'pre',
  transform: {
    filter: { id: /\/katex\/dist\/.*\.css/ },
    handler: (css) => css.replace(/,\s*url\([^)]*\.(?:woff|ttf)\) format\("\w+"\)/g, '')
  }
};

export default defineConfig({
  plugins: [onlyWoff2, tailwindcss(), sveltekit()],
  worker: {
    format: 'es',
    rolldownOptions: { ...rolldownOptions, output: { codeSplitting: { groups: [firstRound] } } }
  },
  // An inlined asset would need data: in the content security policy.
  build: {
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 1500,
    rolldownOptions: { ...rolldownOptions, output: { codeSplitting: { groups: [firstPage] } } }
  },
  test: {
    include: ['tests/unit/**/*.test.ts'],
    setupFiles: ['tests/unit/setup.ts'],
    testTimeout: 120_000,
    // No test changes a module, so each worker loads the engine only once.
    isolate: false,
    maxWorkers: '100%'
  }
});
