/** A link as a QR code, for slides. */

import { html } from 'lit';
import { encode } from 'uqr';
import { download, fileName } from '../../widgets/files.ts';
import { button } from '../../widgets/pieces.ts';

/** Up to 105 modules a side. A denser code is hard to scan across a room. */
const MOST_CHARACTERS = 1000;

function drawing(link: string) {
  const { data, size } = encode(link, { ecc: 'L', border: 4 });
  const squares = data.flatMap((row, y) =>
    row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : '')),
  );
  return { size, path: squares.join('') };
}

export function qrView(link: string, title?: string) {
  if (link.length > MOST_CHARACTERS) {
    return html`<p class="help">This link is too long for a QR code that scans from a slide.</p>`;
  }
  const { size, path } = drawing(link);
  const save = () => {
    const svg =
      `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${size} ${size}" shape-rendering="crispEdges">` +
      `<rect width="${size}" height="${size}" fill="#fff"/><path d="${path}"/></svg>`;
    download(fileName(`${title ?? 'lotmaint'} QR`, 'svg'), svg, 'image/svg+xml');
  };
  return html`<div class="qr">
    <svg viewBox="0 0 ${size} ${size}" role="img" aria-label="The link as a QR code">
      <path d=${path} />
    </svg>
    ${button({ label: 'Save the QR code', icon: 'download', run: save })}
  </div>`;
}
