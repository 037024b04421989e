/** The search box and its list of links. */

import { loadSearch, type Hit } from './search.ts';

function element<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, ...content: (Node | string)[]) {
  const made = document.createElement(tag);
  made.append(...content);
  return made;
}

function itemOf({ id, page, title, excerpt }: Hit, manual: URL) {
  const link = element(
    'a',
    element('b', page === title ? page : `${page} › ${title}`),
    ...excerpt.map((part, place) => (place % 2 ? element('mark', part) : part)),
  );
  link.href = new URL(id, manual).href;
  return element('li', link);
}

export function startSearch(manual: URL) {
  const area = document.querySelector<HTMLElement>('[role="search"]')!;
  const box = area.querySelector('input')!;
  const found = area.querySelector<HTMLElement>('#found')!;
  const [status, list] = [found.querySelector('p')!, found.querySelector('ol')!];
  let loading: ReturnType<typeof loadSearch> | undefined;

  async function show() {
    const search = await (loading ??= loadSearch(manual)).catch(() => (loading = undefined));
    const hits = search?.(box.value) ?? [];
    found.hidden = box.value.trim() === '';
    list.replaceChildren(...hits.map((hit) => itemOf(hit, manual)));
    if (!search) status.textContent = 'The search could not be loaded. Type to try again.';
    else status.textContent = hits.length > 0 ? 'Best matches' : 'No section has these words.';
  }

  function onKey(event: KeyboardEvent) {
    const stops = [box, ...list.querySelectorAll('a')];
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
      event.preventDefault();
      stops[stops.findIndex((stop) => stop === event.target) + step]?.focus();
    } else if (event.key === 'Enter' && event.target === box) {
      stops[1]?.click();
    } else if (event.key === 'Escape') {
      box.value = '';
      box.focus();
      found.hidden = true;
    }
  }

  for (const type of ['focus', 'input']) box.addEventListener(type, () => void show());
  area.addEventListener('keydown', onKey);
  list.addEventListener('click', () => (found.hidden = true));
  // Not on blur: Safari takes the focus from the box before a link in the list gets its click.
  for (const type of ['pointerdown', 'focusin']) {
    document.addEventListener(type, ({ target }) => {
      if (!area.contains(target as Node)) found.hidden = true;
    });
  }
}
