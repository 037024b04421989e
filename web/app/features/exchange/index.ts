/** The ways in and out. Each loads its code, and the parsers, when it is first used. */

import { nothing } from 'lit';
import { chosenUnit } from '../../state/chosen.ts';
import type { Store } from '../../state/store.ts';
import { chooseFile } from '../../widgets/files.ts';
import { button } from '../../widgets/pieces.ts';
import type { GridPaste } from '../../widgets/table/grid.ts';
import { NOT_LOADED, TABLE_FILES } from './words.ts';

async function withDialogs(store: Store, use: (dialogs: typeof import('./dialogs.ts')) => unknown) {
  const dialogs = await import('./dialogs.ts').catch(() => store.notify(NOT_LOADED, 'error'));
  if (dialogs) await use(dialogs);
}

export const openFile = (store: Store, file: File) =>
  withDialogs(store, (dialogs) => dialogs.openAnyFile(store, file));

export async function chooseAndOpen(store: Store) {
  const file = await chooseFile(`${TABLE_FILES},.json`);
  if (file) await openFile(store, file);
}

export const pasteIntoGrid = (store: Store, paste: GridPaste) =>
  withDialogs(store, (dialogs) => dialogs.pasteCells({ ...paste, store }));

const startFit = (store: Store) => withDialogs(store, (dialogs) => dialogs.askForLog(store));

export const fitButton = (store: Store) =>
  ['shape', 'scale'].some((key) => store.isLocked(`${chosenUnit(store).path}/lifetime/${key}`))
    ? nothing
    : button({
        label: 'Fit to a failure log',
        look: 'quiet',
        icon: 'open',
        run: () => startFit(store),
      });
