/** The ways in and out. Each loads its code, and the parsers, when it is first used. */

import { nothing } from 'lit';
import { loadOrExplain } from '../../common/lazy.ts';
import type { Store } from '../../state/store.ts';
import { chooseFile } from '../../widgets/files.ts';
import { button } from '../../widgets/pieces.ts';
import type { GridPaste } from '../../widgets/table/grid.ts';
import { lifetimePath } from './unit.ts';
import { TABLE_FILES } from './words.ts';

async function withDialogs(store: Store, use: (dialogs: typeof import('./dialogs.ts')) => unknown) {
  const dialogs = await loadOrExplain(store, import('./dialogs.ts'));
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

/** The ways to a lifetime, beside typing its parameters. */
export const fitButton = (store: Store) =>
  ['shape', 'scale'].some((key) => store.isLocked(`${lifetimePath(store)}/${key}`))
    ? nothing
    : [
        button({
          label: 'From a mean life',
          look: 'quiet',
          run: () => withDialogs(store, (dialogs) => dialogs.askForMeanLife(store)),
        }),
        button({
          label: 'Fit to a failure log',
          look: 'quiet',
          icon: 'open',
          run: () => withDialogs(store, (dialogs) => dialogs.askForLog(store)),
        }),
      ];
