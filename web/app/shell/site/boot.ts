/**
 * The entry of boot.js, which each page runs first. It is compiled to ES5, so that it can speak
 * where the main script cannot even be parsed.
 */

import { alertOf, NOT_STARTED, refusal } from './needs.ts';

const page = document.querySelector('script[data-page]')?.getAttribute('data-page');
const hasNoOrigin = self.origin === 'null' || location.protocol === 'file:';

/**
 * In a sandbox WebKit matches nothing to 'self', and a static page cannot know its own address.
 * So the page's policy lets scripts come from any host, until this adds one that names the host.
 */
function allowOwnScriptsOnly() {
  const host = hasNoOrigin && location.host ? `${location.protocol}//${location.host}` : '';
  const policy = document.createElement('meta');
  policy.httpEquiv = 'Content-Security-Policy';
  policy.content = `script-src 'self' ${host} 'wasm-unsafe-eval'; worker-src 'self' blob:`;
  document.head.appendChild(policy);
}

/** The calculator takes that line's place as it starts, so this does nothing afterwards. */
function sayInsteadOfLoading(text: string) {
  const loading = document.getElementById('loading');
  loading?.parentNode?.replaceChild(alertOf(text), loading);
}

if (page !== 'one-file') allowOwnScriptsOnly();

const reason = refusal();
if (reason) {
  sayInsteadOfLoading(reason);
} else if (hasNoOrigin && !page) {
  // index.html is made of modules, which need an origin. embed.html has none.
  location.replace(`embed.html${location.hash}`);
} else {
  addEventListener('load', () => sayInsteadOfLoading(NOT_STARTED));
}
