/**
 * Marks the period under the pointer or the focus, wherever it shows. A cell or a row names its
 * period in `data-period`, from 1, and a chart has a `.period-track` over its axis. The mark is a
 * style sheet, so that it renders nothing and also reaches cells that are drawn later.
 */

const rulesFor = (period: number) => `@media screen {
  :is([data-period='${period}']:not(tr), tr[data-period='${period}'] > *) {
    box-shadow: inset 0 0 0 60px var(--marked);
  }
  .period-track::before { content: ''; --period: ${period}; }
}`;

function periodAt(target: EventTarget | null, x?: number) {
  if (!(target instanceof Element) || target.closest('dialog')) return undefined;
  const named = target.closest<HTMLElement>('[data-period]');
  if (named) return Number(named.dataset.period);
  const track = target.closest('.plot')?.querySelector<HTMLElement>('.period-track');
  if (!track || x === undefined) return undefined;
  const { left, width } = track.getBoundingClientRect();
  const share = (x - left) / width;
  return share >= 0 && share < 1
    ? 1 + Math.floor(share * Number(track.dataset.periods))
    : undefined;
}

export function markPeriodsIn(root: ShadowRoot) {
  const sheet = new CSSStyleSheet();
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  let marked: number | undefined;
  const mark = (period: number | undefined) => {
    if (period !== marked) sheet.replaceSync(period ? rulesFor(period) : '');
    marked = period;
  };
  const focused = () => periodAt(root.querySelector(':focus-visible'));
  root.addEventListener('pointermove', (event) =>
    mark(periodAt(event.target, (event as PointerEvent).clientX) ?? focused()),
  );
  root.host.addEventListener('pointerleave', () => mark(focused()));
  root.addEventListener('focusin', ({ target }) => mark(periodAt(target)));
  root.addEventListener('focusout', () => mark(undefined));
}
