/** A performance profile as SVG: the share of cases that each solver proves within a multiple of the fastest's time. */

const WIDTH = 640;
const HEIGHT = 320;
const FRAME = { left: 48, right: WIDTH - 24, top: 40, bottom: HEIGHT - 48 };
const DECADES = 3;
// Okabe and Ito's colours, and dashes, so that the lines differ in print too.
const STROKES = [
  ['#0072b2', ''],
  ['#d55e00', '6 3'],
  ['#009e73', '2 2'],
  ['#cc79a7', '8 3 2 3'],
  ['#666666', '4 4'],
];

const x = (ratio) =>
  (FRAME.left + ((FRAME.right - FRAME.left) * Math.log10(ratio)) / DECADES).toFixed(1);
const y = (share) => (FRAME.bottom - (FRAME.bottom - FRAME.top) * share).toFixed(1);
const text = (left, top, anchor, words) =>
  `<text x="${left}" y="${top}" text-anchor="${anchor}">${words}</text>`;

function axes() {
  const parts = [];
  for (let ratio = 1; ratio <= 10 ** DECADES; ratio *= 10) {
    parts.push(`<path d="M${x(ratio)} ${y(0)}V${y(1)}" stroke="#ddd"/>`);
    parts.push(text(x(ratio), FRAME.bottom + 18, 'middle', `${ratio.toLocaleString('en-US')}x`));
  }
  for (const share of [0, 0.5, 1]) {
    parts.push(`<path d="M${FRAME.left} ${y(share)}H${FRAME.right}" stroke="#ddd"/>`);
    parts.push(text(FRAME.left - 8, Number(y(share)) + 4, 'end', `${100 * share}%`));
  }
  const title = "Cases proved within this multiple of the fastest solver's time";
  return [...parts, text(WIDTH / 2, HEIGHT - 8, 'middle', title)];
}

/** `runs` has, for each solver's name, its runs on the same cases. */
export function profile(runs) {
  const all = Object.values(runs);
  const fastest = all[0].map((_, i) => Math.min(...all.map((own) => own[i].seconds)));
  const lines = Object.entries(runs).flatMap(([name, own], index) => {
    const ratios = own
      .map(({ proved, seconds }, i) => (proved ? seconds / fastest[i] : Infinity))
      .filter((ratio) => ratio <= 10 ** DECADES)
      .sort((a, b) => a - b);
    const steps = ratios.map((ratio, i) => `H${x(ratio)}V${y((i + 1) / own.length)}`).join('');
    const [colour, dashes] = STROKES[index];
    const stroke = `fill="none" stroke="${colour}" stroke-width="2" stroke-dasharray="${dashes}"`;
    const key = FRAME.left + 115 * index;
    return [
      `<path d="M${x(1)} ${y(0)}${steps}H${FRAME.right}" ${stroke}/>`,
      `<path d="M${key} 16h24" ${stroke}/>`,
      text(key + 30, 20, 'start', name),
    ];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}" viewBox="0 0 ${WIDTH} ${HEIGHT}" font-family="sans-serif" font-size="12">`,
    '<rect width="100%" height="100%" fill="white"/>',
    ...axes(),
    ...lines,
    '</svg>\n',
  ].join('\n');
}
