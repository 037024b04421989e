/** Takes a file that is dropped anywhere on the calculator. */

import { html, nothing } from 'lit';
import type { Store } from '../../state/store.ts';
import { onCalculator } from '../../widgets/directives.ts';
import { openFile } from './index.ts';

/** A drag repeats `dragover` at least this often. `dragleave` also fires between two children. */
const DRAG_PULSE_MS = 600;
let fading: ReturnType<typeof setTimeout> | undefined;

const holdsFiles = (event: DragEvent) => event.dataTransfer?.types.includes('Files');

function dragover(event: DragEvent, hint: HTMLElement) {
  if (!holdsFiles(event)) return;
  event.preventDefault();
  hint.togglePopover(true);
  clearTimeout(fading);
  fading = setTimeout(() => hint.isConnected && hint.togglePopover(false), DRAG_PULSE_MS);
}

export function dropZone(store: Store) {
  if (!store.takesFiles || !store.shows('open')) return nothing;
  const drop = (event: DragEvent, hint: HTMLElement) => {
    if (!holdsFiles(event)) return;
    event.preventDefault();
    hint.togglePopover(false);
    const [file, ...others] = event.dataTransfer?.files ?? [];
    if (others.length > 0) store.notify('Drop one file at a time.');
    else if (file) void openFile(store, file);
  };
  return html`<div class="drop-hint" popover="manual" ${onCalculator({ dragover, drop })}>
    <b>Drop the file to open it</b>
    <p>Demand, product costs, a failure log, or a saved workbook or instance</p>
  </div>`;
}
