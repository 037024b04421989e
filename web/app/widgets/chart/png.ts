/**
 * Paints a chart's SVG file as a PNG. A browser would do that through an image with a blob: or
 * data: address, which a strict CSP forbids. So this paints the few kinds of shape that charts have.
 */

/** Enough for a slide on a large screen. */
const PIXELS_ACROSS = 2400;
const ALIGNMENTS: Record<string, CanvasTextAlign> = { middle: 'center', end: 'right' };

type Pen = CanvasRenderingContext2D;

/** An attribute of the node, or of its nearest parent that has it. */
const inherited = (node: Element, name: string) => node.closest(`[${name}]`)?.getAttribute(name);
const numberAt = (node: Element, name: string) => Number(node.getAttribute(name));

function outlineOf(node: Element) {
  const path = new Path2D(node.getAttribute('d') ?? undefined);
  const at = (name: string) => numberAt(node, name);
  if (node.tagName === 'rect')
    path.roundRect(at('x'), at('y'), at('width'), at('height'), at('rx'));
  if (node.tagName === 'circle') path.arc(at('cx'), at('cy'), at('r'), 0, 2 * Math.PI);
  if (node.tagName === 'line') {
    path.moveTo(at('x1'), at('y1'));
    path.lineTo(at('x2'), at('y2'));
  }
  return path;
}

/** Sets the pen to the node's fill or stroke, and draws with it if there is one. */
function withPaint(pen: Pen, node: Element, paint: 'fill' | 'stroke', draw: () => void) {
  const colour = inherited(node, paint) ?? 'none';
  if (colour === 'none') return;
  pen.save();
  pen[`${paint}Style`] = colour;
  pen.globalAlpha *= Number(inherited(node, `${paint}-opacity`) ?? 1);
  pen.lineWidth = Number(inherited(node, 'stroke-width') ?? 1);
  pen.lineCap = (inherited(node, 'stroke-linecap') ?? 'butt') as CanvasLineCap;
  pen.lineJoin = (inherited(node, 'stroke-linejoin') ?? 'miter') as CanvasLineJoin;
  pen.setLineDash(inherited(node, 'stroke-dasharray')?.split(/[ ,]+/).map(Number) ?? []);
  draw();
  pen.restore();
}

function paintText(pen: Pen, node: Element) {
  const size = parseFloat(inherited(node, 'font-size') ?? '');
  const length = (text: string | null) =>
    parseFloat(text ?? '0') * (text?.endsWith('em') ? size : 1);
  pen.font = `${inherited(node, 'font-weight') ?? 400} ${size}px ${inherited(node, 'font-family')}`;
  pen.textAlign = ALIGNMENTS[inherited(node, 'text-anchor') ?? ''] ?? 'left';
  const lines = node.querySelectorAll('tspan');
  let y = length(node.getAttribute('y'));
  for (const line of lines.length > 0 ? lines : [node]) {
    y =
      (line.hasAttribute('y') ? length(line.getAttribute('y')) : y) +
      length(line.getAttribute('dy'));
    const place = [line.firstChild?.nodeValue ?? '', numberAt(line, 'x'), y] as const;
    // A stroke is a halo behind the letters.
    withPaint(pen, node, 'stroke', () => pen.strokeText(...place));
    withPaint(pen, node, 'fill', () => pen.fillText(...place));
  }
}

function paint(pen: Pen, node: Element) {
  if (!(node instanceof SVGGraphicsElement)) return;
  pen.save();
  const {
    a = 1,
    b = 0,
    c = 0,
    d = 1,
    e = 0,
    f = 0,
  } = node.transform.baseVal.consolidate()?.matrix ?? {};
  pen.transform(a, b, c, d, e, f);
  pen.globalAlpha *= Number(node.getAttribute('opacity') ?? 1);
  if (node.tagName === 'text') paintText(pen, node);
  else if (node.tagName === 'g') for (const child of node.children) paint(pen, child);
  else {
    const outline = outlineOf(node);
    withPaint(pen, node, 'fill', () => pen.fill(outline));
    withPaint(pen, node, 'stroke', () => pen.stroke(outline));
  }
  pen.restore();
}

export function pngOf(file: Element) {
  const scale = PIXELS_ACROSS / numberAt(file, 'width');
  const canvas = Object.assign(document.createElement('canvas'), {
    width: PIXELS_ACROSS,
    height: Math.floor(scale * numberAt(file, 'height')),
  });
  const pen = canvas.getContext('2d');
  if (pen) {
    pen.scale(scale, scale);
    for (const child of file.children) paint(pen, child);
  }
  return new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
}
