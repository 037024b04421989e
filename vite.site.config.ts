import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { defineConfig, type Plugin } from 'vite';

const fromHere = (path: string) => fileURLToPath(new URL(path, import.meta.url));

/** The pages carry it themselves, so it holds on any host. boot.ts narrows the `*`, and says why. */
export const POLICY =
  "default-src 'self'; script-src 'self' * 'wasm-unsafe-eval'; worker-src 'self' blob:; object-src 'none'; base-uri 'none'";

/** The versions that needs.ts names. They have light-dark(), which the themes need as it is. */
export const CSS_TARGET = ['chrome123', 'firefox125', 'safari17.5'];

const ARCHIVE = '/lotmaint-source.tar.gz';

const policy: Plugin = {
  name: 'policy',
  transformIndexHtml: { order: 'pre', handler: (page) => page.replace('%POLICY%', POLICY) },
};

/** Vite would send it with Content-Encoding: gzip, and a browser might save it unpacked. */
const sourceArchive: Plugin = {
  name: 'source-archive',
  configurePreviewServer({ middlewares, config }) {
    middlewares.use(ARCHIVE, (_request, response, next) => {
      readFile(config.build.outDir + ARCHIVE).then(
        (bytes) => response.writeHead(200, { 'Content-Type': 'application/gzip' }).end(bytes),
        () => next(),
      );
    });
  },
};

/** Static hosts add the slash, without which the manual's relative addresses lead astray. */
const manualFolder: Plugin = {
  name: 'manual-folder',
  configurePreviewServer({ middlewares }) {
    middlewares.use((request, response, next) => {
      if (request.url === '/manual') response.writeHead(302, { Location: '/manual/' }).end();
      else next();
    });
  },
};

export default defineConfig({
  root: fromHere('web/app'),
  // Relative addresses let the site live under any path.
  base: './',
  plugins: [policy, sourceArchive, manualFolder],
  build: {
    outDir: fromHere('dist/site'),
    emptyOutDir: true,
    // A strict CSP allows no data: addresses.
    assetsInlineLimit: 0,
    cssTarget: CSS_TARGET,
  },
});
