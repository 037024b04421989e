/** Takes in a file or a pasted log, and hands it to its reader. */

import { html } from 'lit';
import { decodeText } from '../../../lib/text.ts';
import type { Store } from '../../state/store.ts';
import { chooseFile } from '../../widgets/files.ts';
import { openJsonFile } from './json-file.ts';
import { showStep } from './step-dialog.ts';
import { openTable } from './table-dialog.ts';
import { TABLE_FILES } from './words.ts';

const SAMPLE = 'Date\tEvent\n2025-01-06\tPM\n2025-02-11\tfailure\n2025-04-07\tend';

async function isJson(file: File) {
  if (/\.json$/i.test(file.name)) return true;
  const start = await file
    .slice(0, 1024)
    .arrayBuffer()
    .catch(() => new ArrayBuffer(0));
  return /^\s*\{\s*"/.test(decodeText(new Uint8Array(start)).text);
}

export async function openAnyFile(store: Store, file: File) {
  return (await isJson(file)) ? openJsonFile(store, file) : openTable(store, file, file.name);
}

export function askForLog(store: Store) {
  let text = '';
  async function choose() {
    const file = await chooseFile(TABLE_FILES);
    if (file) await openTable(store, file, file.name, 'log');
  }
  const onInput = (event: Event) => {
    text = (event.target as HTMLTextAreaElement).value;
  };
  const fitText = () => openTable(store, text, 'the pasted log', 'log');
  showStep(store, 'Lifetime from a failure log', {
    content: () =>
      html`<p>
          A log has a date, or the running hours, and an event in each row: a failure or a PM.
          Include the PMs that no failure followed. Choose a CSV or XLSX file, or paste the rows
          here.
        </p>
        <label>
          Rows of the log
          <textarea class="text-area" rows="6" placeholder=${SAMPLE} @input=${onInput}></textarea>
        </label>`,
    buttons: [
      { label: 'Choose a file', run: choose },
      { label: 'Fit', look: 'primary', run: fitText },
    ],
  });
}
