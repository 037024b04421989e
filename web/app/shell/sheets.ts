/** Prints an exercise as a worksheet or as its answer key. */

import { nothing } from 'lit';
import { loadOrExplain } from '../common/lazy.ts';
import { inputReport } from '../features/inputs/report.ts';
import { hasPlan } from '../state/solving.ts';
import type { Store } from '../state/store.ts';
import { button } from '../widgets/pieces.ts';
import { printOrExplain } from './printer.ts';

function optimumOf(store: Store) {
  const best = store.solving.stale ? undefined : store.answer?.results.integrated;
  return hasPlan(best) ? best : undefined;
}

async function printSheet(store: Store, isKey: boolean) {
  const feature = await loadOrExplain(store, import('../features/worksheet/worksheet.ts'));
  const best = isKey ? optimumOf(store) : undefined;
  if (!feature || (isKey && !best)) return;
  const { instance, config } = store;
  const exercise = { instance, task: config.embed?.task, inputs: inputReport(instance), best };
  store.setScreen({ sheet: () => feature.sheetView(exercise) });
  const end = () => store.setScreen({ sheet: undefined });
  addEventListener('afterprint', end, { once: true });
  if (!printOrExplain(store, 'Its author can allow that, or print it for you.')) end();
}

export function sheetButtons(store: Store, withKey = !store.config.concealOptimum) {
  const sheet = (label: string, isKey: boolean) =>
    button({
      label,
      name: `Print the ${label.toLowerCase()}`,
      icon: 'print',
      look: 'quiet',
      disabled: isKey && !optimumOf(store),
      run: () => printSheet(store, isKey),
    });
  return [sheet('Worksheet', false), withKey ? sheet('Answer key', true) : nothing];
}
