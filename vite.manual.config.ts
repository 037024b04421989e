/** Builds the script, the styles and the icon of dist/site/manual. Eleventy writes its pages. */

import { readFileSync } from 'node:fs';
import { defineConfig, type Plugin } from 'vite';
import { CSS_TARGET } from './vite.site.config.ts';

const icon: Plugin = {
  name: 'icon',
  generateBundle() {
    const source = readFileSync('web/app/shell/site/icon.svg');
    this.emitFile({ type: 'asset', fileName: 'icon.svg', source });
  },
};

export default defineConfig({
  publicDir: false,
  plugins: [icon],
  build: {
    outDir: 'dist/site/manual',
    cssTarget: CSS_TARGET,
    lib: {
      entry: 'web/manual/main.ts',
      formats: ['iife'],
      name: 'manual',
      fileName: () => 'manual.js',
      cssFileName: 'manual',
    },
  },
});
