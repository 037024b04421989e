/** Builds dist/site/boot.js. */

import typescript from 'typescript';
import { defineConfig, type Plugin } from 'vite';

/** Vite goes no lower than ES2015. */
const es5: Plugin = {
  name: 'es5',
  generateBundle(_options, bundle) {
    const compilerOptions = { target: typescript.ScriptTarget.ES5, removeComments: true };
    for (const file of Object.values(bundle)) {
      if (file.type !== 'chunk') continue;
      file.code = typescript.transpileModule(file.code, { compilerOptions }).outputText;
    }
  },
};

export default defineConfig({
  publicDir: false,
  plugins: [es5],
  build: {
    outDir: 'dist/site',
    emptyOutDir: false,
    lib: {
      entry: 'web/app/shell/site/boot.ts',
      formats: ['iife'],
      name: 'lotmaint',
      fileName: () => 'boot.js',
    },
  },
});
