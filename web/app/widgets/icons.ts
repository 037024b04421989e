/** Line icons on a 16 x 16 grid. Text beside each says the same. */

import { html } from 'lit';

const CIRCLE = 'M8 1.75a6.25 6.25 0 1 0 0 12.5 6.25 6.25 0 0 0 0-12.5Z';

const PATHS = {
  add: 'M8 3v10M3 8h10',
  calendar: 'M2.5 3.5h11v10h-11zM2.5 6.5h11M5.5 2v3M10.5 2v3',
  chevron: 'm6 4 4 4-4 4',
  check: 'm3 8.5 3.2 3.2L13 4.8',
  close: 'm4 4 8 8m0-8-8 8',
  copy: 'M5.5 5.5h8v8h-8zM3 10.5h-.5v-8h8V3',
  download: 'M8 2.5v8m-3.2-3L8 10.7l3.2-3.2M2.5 13.5h11',
  embed: 'm5.5 4.5-3.5 3.5 3.5 3.5m5-7 3.5 3.5-3.5 3.5',
  error: `${CIRCLE}M8 4.8v3.7M8 11v.1`,
  examples: 'M2.5 2.5h4.3v4.3H2.5zM9.2 2.5h4.3v4.3H9.2zM2.5 9.2h4.3v4.3H2.5zM9.2 9.2h4.3v4.3H9.2z',
  forbidden: `${CIRCLE}M3.6 3.6l8.8 8.8`,
  forward: 'M2 8h8.5M7.5 4.8 10.7 8l-3.2 3.2M13.5 3v10',
  help: `${CIRCLE}M6.2 6.4a1.8 1.8 0 1 1 2.7 1.5c-.6.4-.9.7-.9 1.3M8 11.3v.1`,
  info: `${CIRCLE}M8 7.5v3.7M8 5v.1`,
  less: 'M3 8h10',
  link: 'M6.8 9.2l2.4-2.4M7.3 4.4l1-1a3 3 0 0 1 4.3 4.3l-1 1M8.7 11.6l-1 1a3 3 0 0 1-4.3-4.3l1-1',
  lock: 'M3.5 7.5h9v6h-9zM5.5 7.5V5a2.5 2.5 0 0 1 5 0v2.5',
  open: 'M2 13V3h4l1.5 2H14v8z',
  print: 'M4.5 6V2.5h7V6M4.5 11.5H2V6h12v5.5h-2.5M4.5 9.5h7v4h-7z',
  redo: 'm10.5 3 3 3-3 3m3-3H6a3.5 3.5 0 0 0 0 7h2',
  remove: 'M2.5 4.5h11M6 4.5v-2h4v2M4 4.5l.6 9h6.8l.6-9',
  search: 'M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9ZM10.3 10.3l3.2 3.2',
  sidebar: 'M2 3h12v10H2zM6.5 3v10',
  slider: 'M1.5 8h6M12 8h2.5M9.75 5.75a2.25 2.25 0 1 0 0 4.5 2.25 2.25 0 0 0 0-4.5Z',
  split: 'M1.5 8H4M12 8h2.5M6 4.5H4v7h2M10 4.5h2v7h-2M6 3h4v3H6zM6 10h4v3H6z',
  sum: 'M12 4.5V3H4l4.5 5L4 13h8v-1.5',
  theme: `${CIRCLE}M8 1.75v12.5M8 5l3-2.3M8 8.5l5.2-4M8 12l6.2-4.7`,
  undo: 'm5.5 3-3 3 3 3m-3-3H10a3.5 3.5 0 0 1 0 7H8',
  warning: 'M8 2 1.5 13.5h13zM8 6.5v3.2M8 11.6v.1',
};

export type IconName = keyof typeof PATHS;

export const icon = (name: IconName) =>
  html`<svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d=${PATHS[name]} /></svg>`;
