/** A static host of the plainest kind: a sub-path, no wasm MIME type, and a strict CSP. */

import { readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

export const SITE = fileURLToPath(new URL('../../../dist/site', import.meta.url));

export const STRICT_CSP =
  "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; worker-src 'self' blob:; object-src 'none'; base-uri 'none'";

/** The header of docs/hosting.md, for the site at this origin. */
export function documentedPolicy(origin) {
  const docs = readFileSync(new URL('../../../docs/hosting.md', import.meta.url), 'utf8');
  const [, name, policy] = docs.match(/^(Content-Security-Policy): (.+)/m);
  return { [name]: policy.replaceAll('https://example.org', origin) };
}

// Replaced and not appended, since a repeated directive is ignored.
export const NO_WORKERS_CSP = STRICT_CSP.replace(/worker-src [^;]+/, "worker-src 'none'");

const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

/**
 * Serves `folder`, and `files` (name to content) on top of it, on a free loopback port. `headers`
 * may be a function of the server's origin.
 */
export async function serve({
  folder = SITE,
  files = {},
  path = '/some/course/',
  headers = { 'Content-Security-Policy': STRICT_CSP },
} = {}) {
  async function contentOf(name) {
    if (Object.hasOwn(files, name)) return files[name];
    const file = join(folder, name);
    return file.startsWith(folder + sep) ? readFile(file).catch(() => undefined) : undefined;
  }

  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    const name = pathname.slice(path.length) || 'index.html';
    const content = pathname.startsWith(path) ? await contentOf(name) : undefined;
    const type = TYPES[extname(name)] ?? 'application/octet-stream';
    const more = typeof headers === 'function' ? headers(origin) : headers;
    response.writeHead(content === undefined ? 404 : 200, { 'Content-Type': type, ...more });
    response.end(content);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const origin = `http://127.0.0.1:${server.address().port}`;

  return {
    url: origin + path,
    close() {
      server.closeAllConnections();
      return new Promise((resolve) => server.close(resolve));
    },
  };
}
