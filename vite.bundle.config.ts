/** Builds dist/site/lotmaint.js, and the two pages that run on it. */

import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { defineConfig, type Plugin } from 'vite';
import { CSS_TARGET, POLICY } from './vite.site.config.ts';
import { toBase85 } from './web/app/shell/base85.ts';

const SCRIPT = 'dist/site/lotmaint.js';
const BOOT = 'dist/site/boot.js';
const BANNER =
  '/*! lotmaint. GPL-3.0-or-later. Its site offers LICENSE.txt, THIRD-PARTY-NOTICES.txt and lotmaint-source.tar.gz. */\n';

const read = (file: string) => readFileSync(file, 'utf8');
const escapeText = (text: string) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

/** As a string literal. */
const packed = (content: Buffer | string) =>
  JSON.stringify(toBase85(gzipSync(content, { level: 9 })));

const packedFiles: Plugin = {
  name: 'packed-files',
  enforce: 'pre',
  load(id) {
    const [file = '', query] = id.split('?');
    if (query !== 'packed') return null;
    return `export default ${packed(readFileSync(file))};`;
  },
};

/** The table reader's worker is a second copy of the parsers, and as text would take too much room. */
const packedReader: Plugin = {
  name: 'packed-reader',
  enforce: 'pre',
  transform(code, id) {
    if (!id.includes('reader-worker.ts?worker&inline')) return null;
    const script = /const jsContent = ("[^\n]*");\n/.exec(code)?.[1];
    if (!script) throw new Error('Vite now inlines a worker in another way.');
    return `import { unpackWorker } from ${JSON.stringify(resolve('web/app/shell/unpack.ts'))};
      export default function () { return unpackWorker(${packed(JSON.parse(script) as string)}); }`;
  },
};

/** Plain ASCII reads the same in a host page of any encoding, and cannot end a <script>. */
const portable = (code: string) =>
  code.replace(
    /[^\t\n -~]|<(?=!--|\/?script)/gi,
    (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

const hashOf = (code: string) => `'sha256-${createHash('sha256').update(code).digest('base64')}'`;

/** The site's own page, with other resources. */
function page(policy: string, head: string, tail: string) {
  return read('web/app/index.html')
    .replace(/ *<(link|script) .*\n/g, '')
    .replace('%POLICY%', policy)
    .replace('</head>', () => `${head}\n</head>`)
    .replace(/<\/body>[^]*/, () => `${tail}</body></html>`);
}

function oneFilePage(script: string) {
  const boot = portable(read(BOOT));
  const icon = encodeURIComponent(read('web/app/shell/site/icon.svg'));
  const text = (title: string, file: string) =>
    `<details><summary>${title}</summary><pre>${escapeText(read(file))}</pre></details>`;
  return page(
    `default-src 'none'; script-src ${hashOf(boot)} ${hashOf(script)} 'wasm-unsafe-eval'; worker-src blob:; img-src data:; base-uri 'none'`,
    `<meta name="lotmaint-link" content="" />
    <meta name="lotmaint-home" content="" />
    <link rel="icon" href="data:image/svg+xml,${icon}" />`,
    `<footer>
      <p>lotmaint is free software, with no warranty. Its source, lotmaint-source.tar.gz, is published with this file or on the site that it was saved from.</p>
      ${text('Licence: GNU GPL, version 3 or later', 'LICENSE')}
      ${text('Third-party notices', 'dist/THIRD-PARTY-NOTICES.txt')}
    </footer>
    <script data-page="one-file">${boot}</script>
    <script data-page="one-file">${script}</script>`,
  );
}

const pages: Plugin = {
  name: 'pages',
  writeBundle() {
    const script = BANNER + portable(read(SCRIPT));
    writeFileSync(SCRIPT, script);
    const loader = `<script src="boot.js" defer></script>
    <script src="lotmaint.js" data-page="embed" defer></script>`;
    writeFileSync('dist/site/embed.html', page(POLICY, loader, ''));
    const oneFile = oneFilePage(script);
    // The site's copy is what "Download as a page" fills in.
    for (const folder of ['dist', 'dist/site']) writeFileSync(`${folder}/lotmaint.html`, oneFile);
  },
};

export default defineConfig({
  publicDir: false,
  plugins: [packedFiles, packedReader, pages],
  define: { 'process.env.NODE_ENV': '"production"' },
  build: {
    outDir: 'dist/site',
    emptyOutDir: false,
    // An element has no boot.js, so an old browser must parse this script to hear from guard.ts.
    target: 'es2017',
    cssTarget: CSS_TARGET,
    lib: {
      entry: 'web/app/shell/bundle.ts',
      formats: ['iife'],
      name: 'lotmaint',
      fileName: () => 'lotmaint.js',
    },
  },
});
