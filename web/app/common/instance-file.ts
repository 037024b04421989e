/** Opening and saving the instance as JSON. */

import { html } from 'lit';
import { InputError, type Issue } from '../../lib/errors.ts';
import { MAX_BYTES } from '../../lib/fields.ts';
import type { PlantInstance } from '../../lib/instance.ts';
import { upgradeInstance } from '../../lib/stored/instance.ts';
import { inLowestFormat } from '../../lib/stored/lowest.ts';
import { decodeText } from '../../lib/text.ts';
import type { Draft } from '../state/draft.ts';
import { isDraft } from '../state/shape.ts';
import type { Store } from '../state/store.ts';
import { newWork } from '../state/work.ts';
import { download, fileName } from '../widgets/files.ts';
import { notice, shortList } from '../widgets/pieces.ts';

/** The core's faults; none if the solver cannot run, which the page already says. */
async function faultsOf(store: Store, input: string | Draft): Promise<Issue[]> {
  try {
    await (await store.solvers.side()).describe(input as string | PlantInstance);
    return [];
  } catch (error) {
    return error instanceof InputError ? error.issues : [];
  }
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Takes an instance whose faults, if any, can be mended in the fields. Else throws InputError. */
export async function readDraft(store: Store, text: string): Promise<Draft> {
  const issues = await faultsOf(store, text);
  const draft = upgradeInstance(parsed(text));
  // A repeated key is a fault of the text alone, and would pass in silence once parsed.
  if (isDraft(draft)) {
    if (issues.length === 0 || (await faultsOf(store, draft)).length === issues.length)
      return draft;
  }
  const unknown = { path: '', message: 'This is not an instance in JSON.' };
  throw new InputError(issues.length > 0 ? issues : [unknown]);
}

export function showRefusal(store: Store, name: string, error: unknown) {
  const unread = [{ path: '', message: 'The file could not be read.' }];
  const issues = error instanceof InputError ? error.issues : unread;
  const fault = ({ path, message }: Issue) =>
    html`${path && html`<code>${path}</code>`} ${message}`;
  store.showDialog({
    title: `Cannot open ${name}`,
    body: () =>
      html`${notice('error', shortList(issues, fault, 20))}
        <p class="lede">Your work is as it was.</p>`,
  });
}

export async function openInstanceFile(store: Store, file: File) {
  try {
    if (file.size > MAX_BYTES)
      throw new InputError([{ path: '', message: 'The file is larger than 5 MB.' }]);
    const { text, encoding } = decodeText(new Uint8Array(await file.arrayBuffer()));
    store.load(newWork(await readDraft(store, text)), { kind: 'file' });
    store.closeDialog();
    if (encoding === 'windows-1252') {
      store.notify(
        `${file.name} is not UTF-8, and was read as Windows-1252. Check its names.`,
        'warning',
      );
    } else {
      store.notify(`Opened ${file.name}. Undo brings your earlier work back.`);
    }
  } catch (error) {
    showRefusal(store, file.name, error);
  }
}

/** Indented, with each list of numbers on one line. */
export function jsonText(content: object) {
  const text = JSON.stringify(content, null, 2);
  // A string never holds a raw line break, so only real lists match.
  const oneLine = (list: string) => list.replace(/,\n\s*/g, ', ').replace(/\n\s*/g, '');
  return `${text.replace(/\[\n[-+\d.e,\s]+\]/g, oneLine)}\n`;
}

export function saveInstanceFile(store: Store) {
  const { instance } = store;
  const text = jsonText(inLowestFormat({ format: 1, ...instance }));
  download(fileName(instance.name, 'json'), text, 'application/json');
  store.markSavedInFile(newWork(instance));
}
