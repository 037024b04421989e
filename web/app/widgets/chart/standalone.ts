/** A chart as a file that stands alone: with its title, its legend and plain colours. */

import { download, fileName } from '../files.ts';
import { pngOf } from './png.ts';

const LINE_HEIGHT = 22;
const MARGIN = 12;

function element(tag: string, attributes: Record<string, string | number>, text = '') {
  const node = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, String(value));
  node.textContent = text;
  return node;
}

/** Copies a drawing into a group, with each CSS variable replaced by the colour on screen. */
function placed(svg: SVGSVGElement, x: number, y: number) {
  const copy = svg.cloneNode(true) as SVGSVGElement;
  const originals = [...svg.querySelectorAll('*')];
  for (const [index, node] of [...copy.querySelectorAll('*')].entries()) {
    for (const paint of ['fill', 'stroke']) {
      if (!/var\(|currentColor/i.test(node.getAttribute(paint) ?? '')) continue;
      node.setAttribute(paint, getComputedStyle(originals[index] ?? svg).getPropertyValue(paint));
    }
  }
  const group = element('g', { transform: `translate(${x} ${y})`, 'text-anchor': 'middle' });
  group.append(...copy.children);
  return group;
}

function standalone(chart: HTMLElement, title: string) {
  const drawing = chart.querySelector<SVGSVGElement>('.canvas svg');
  if (!drawing) return undefined;
  const { color, backgroundColor } = getComputedStyle(drawing);
  const width = drawing.width.baseVal.value + 2 * MARGIN;
  const parts: Element[] = [
    element('text', { x: MARGIN, y: LINE_HEIGHT, 'font-size': 14, 'font-weight': 600 }, title),
  ];

  let [x, y] = [MARGIN, 2 * LINE_HEIGHT];
  for (const key of chart.querySelectorAll<HTMLElement>('.key')) {
    if (x > MARGIN && x + key.offsetWidth > width) [x, y] = [MARGIN, y + LINE_HEIGHT];
    const swatch = key.querySelector('svg');
    if (swatch) parts.push(placed(swatch, x, y - 10));
    parts.push(element('text', { x: x + 24, y }, key.textContent.trim()));
    x += key.offsetWidth + 20;
  }

  const height = y + 2 * MARGIN + drawing.height.baseVal.value;
  const file = element('svg', {
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    fill: color,
    'font-family': 'system-ui, sans-serif',
    'font-size': 12,
  });
  file.append(
    element('rect', { width, height, fill: backgroundColor }),
    ...parts,
    placed(drawing, MARGIN, y + MARGIN),
  );
  return file;
}

export async function saveChart(chart: HTMLElement, title: string, kind: 'svg' | 'png') {
  const file = standalone(chart, title);
  const content =
    file && (kind === 'png' ? await pngOf(file) : new XMLSerializer().serializeToString(file));
  if (content)
    download(fileName(title, kind), content, kind === 'png' ? 'image/png' : 'image/svg+xml');
}
