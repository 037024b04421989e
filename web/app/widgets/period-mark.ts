/**
 * Marks the period under the pointer or the focus, wherever it shows. A cell or a row names its
 * period in `data-period`, from 1, and a chart has a `.period-track` over its axis. So has the
 * board over its `.tracked` rows, which spares painting them again. period-mark.css draws the mark.
 */

function markAll(root: ParentNode, period: number) {
  const all = root.querySelectorAll<HTMLElement>(
    `[data-period="${period}"]:not(.tracked > *), .period-track`,
  );
  for (const element of all) {
    if (element.dataset.periods) element.style.setProperty('--period', String(period));
    element.toggleAttribute('data-marked', true);
  }
  return new Set(all);
}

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

const isTracked = (node: Node) => node instanceof Element && node.closest('.tracked') !== null;

export function markPeriodsIn(root: ShadowRoot) {
  let period: number | undefined;
  let marked = new Set<HTMLElement>();
  const apply = () => {
    const before = marked;
    marked = period ? markAll(root, period) : new Set();
    for (const old of before) if (!marked.has(old)) old.removeAttribute('data-marked');
  };
  // Cells come and go while the mark stays.
  const changes = new MutationObserver((records) => {
    if (records.some(({ type, target }) => type === 'attributes' && !isTracked(target)))
      return apply();
    for (const parent of new Set(records.map(({ target }) => target as Element))) {
      if (!period || isTracked(parent)) continue;
      for (const element of markAll(parent, period)) marked.add(element);
    }
  });
  const mark = (next: number | undefined) => {
    if (next === period) return;
    period = next;
    apply();
    if (!period) changes.disconnect();
    else
      changes.observe(root, { subtree: true, childList: true, attributeFilter: ['data-period'] });
  };
  const focused = () => periodAt(root.querySelector(':focus-visible'));
  root.addEventListener('pointermove', (event) =>
    mark(periodAt(event.target, (event as PointerEvent).clientX) ?? focused()),
  );
  root.host.addEventListener('pointerleave', () => mark(focused()));
  root.addEventListener('focusin', ({ target }) => mark(periodAt(target)));
  root.addEventListener('focusout', () => mark(undefined));
}
