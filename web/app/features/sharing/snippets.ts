/** The HTML that an author pastes into a course. */

import { encodeLink, type AnyLinkContent } from '../../../lib/link.ts';
import type { EmbedSettings } from '../../state/config.ts';
import { EXERCISE_PANEL } from './embed-settings.ts';
import { escapeAttribute } from './page-file.ts';

/** Scripts alone are needed. The rest lets a student open the full calculator and save a chart. */
const SANDBOX = 'allow-scripts allow-popups allow-popups-to-escape-sandbox allow-downloads';

/** Keeps Quarto's and Pandoc's `embed-resources` from packing the file into the document. */
const external = (address: string) => `data-external="1" src="${escapeAttribute(address)}"`;

export const withSettings = (content: AnyLinkContent, embed: EmbedSettings): AnyLinkContent => ({
  ...content,
  view: { ...content.view, embed },
});

export function frameSnippet(
  content: AnyLinkContent,
  settings: EmbedSettings,
  home: string,
  height: number,
) {
  const address = encodeLink(withSettings(content, settings), `${home}embed.html`);
  const title = escapeAttribute(content.instance.name || 'lotmaint calculator');
  const sandbox = [
    SANDBOX,
    // A worksheet is printed from inside the frame.
    settings.exercise && 'allow-modals',
    // Only with its origin has the frame a storage, in which a student's plan outlasts a reload.
    (settings.exercise || settings.show?.includes(EXERCISE_PANEL)) && 'allow-same-origin',
  ];
  return (
    `<iframe title="${title}" width="100%" height="${height}" style="border: 0" ` +
    `sandbox="${sandbox.filter(Boolean).join(' ')}" allow="clipboard-write" ` +
    `${external(address)}></iframe>\n` +
    `<script ${external(`${home}resize.js`)} async></script>`
  );
}

export function elementSnippet(content: AnyLinkContent, settings: EmbedSettings, home: string) {
  const { show, editable, theme, exercise, task, sliders } = settings;
  const attributes = [
    show && `show="${show.join(' ')}"`,
    editable && `editable="${editable.join(' ')}"`,
    theme && `theme="${theme}"`,
    exercise && 'exercise',
    task && `task="${escapeAttribute(task)}"`,
    sliders && `sliders="${escapeAttribute(sliders.join(' '))}"`,
    `instance="${encodeLink(content)}"`,
  ];
  return (
    `<script ${external(`${home}lotmaint.js`)} defer></script>\n` +
    `<lotmaint-calculator ${attributes.filter(Boolean).join(' ')}></lotmaint-calculator>`
  );
}
