/** From nothing to a first plan, in three steps. */

import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Issue } from '../../../lib/errors.ts';
import { sameItems } from '../../../lib/lists.ts';
import { reasonOf } from '../../state/link.ts';
import type { Store } from '../../state/store.ts';
import { newWork, type Work } from '../../state/work.ts';
import { focusedOnce, focusSoon } from '../../widgets/directives.ts';
import type { DoubtEvent } from '../../widgets/input.ts';
import { button, notice } from '../../widgets/pieces.ts';
import type { GridPaste } from '../../widgets/table/grid.ts';
import { costStep } from './cost-step.ts';
import { DEMAND_GRID, demandStep, pasteDemand } from './demand-step.ts';
import { machineStep } from './machine-step.ts';
import { Sketch, type Ways } from './sketch.ts';

/** `holds` tells which faults are a step's own. The last has all that are left. */
const STEPS = [
  { title: 'Demand', view: demandStep, holds: /^\/(time_unit|products(\/\d+\/(demand|name).*)?)$/ },
  { title: 'Machine', view: machineStep, holds: /^\/machine/ },
  { title: 'Costs', view: costStep, holds: /^/ },
] as const;

/** Closing the dialog loses nothing: it opens again where it was. */
const sketches = new WeakMap<Store, Sketch>();

/** The core would take both, and plan nothing or in no unit. */
function gapsIn({ draft }: Sketch): Issue[] {
  const hasDemand = draft.products.some(({ demand }) => demand.some(Boolean));
  return [
    ...(hasDemand ? [] : [{ path: '/products', message: 'Type the demand of at least one.' }]),
    ...(draft.time_unit ? [] : [{ path: '/time_unit', message: 'Choose one.' }]),
  ];
}

/** Gives the instance if the step on show has no fault. */
async function checkStep(sketch: Sketch) {
  const { store, answers, step } = sketch;
  const { work } = store;
  const gaps = gapsIn(sketch);
  try {
    const { instance, issues } = gaps.length > 0 ? { issues: gaps } : await sketch.check();
    if (!sameItems([work, answers, step], [store.work, sketch.answers, sketch.step])) return;
    store.solving.issues = issues.filter(({ path }) => STEPS[step]?.holds.test(path));
    sketch.page.changed();
    return store.solving.issues.length === 0 ? instance : undefined;
  } catch (error) {
    store.notify(`The solver could not run. ${reasonOf(error)}`, 'error');
    return undefined;
  }
}

function finish({ page }: Sketch, work: Work) {
  sketches.delete(page);
  page.load(work, { kind: 'new' });
  page.closeDialog();
  page.notify('This plan holds only your own numbers. Undo brings your earlier work back.');
}

function goTo(sketch: Sketch, step: number) {
  Object.assign(sketch, { step, showsFaults: false });
  sketch.store.solving.issues = [];
  sketch.store.setScreen({ notice: undefined });
}

async function goOn(sketch: Sketch, event: Event) {
  const { store, draft } = sketch;
  const near = { target: event.target } as Event;
  // From here on, a row of the grid is a product of the instance.
  if (draft.products.length > 0) store.setInstance(draft);
  const instance = await checkStep(sketch);
  if (!instance) {
    sketch.showsFaults = true;
    focusSoon(near, 'dialog :is([aria-invalid], .field:has(.fault) select)');
  } else if (sketch.step < STEPS.length - 1) goTo(sketch, sketch.step + 1);
  else finish(sketch, newWork(instance));
}

function stepView(sketch: Sketch, ways: Ways) {
  const { store, step } = sketch;
  const said = store.screen.notice;
  const onPaste = (event: CustomEvent<GridPaste>) =>
    event.detail.grid.id === DEMAND_GRID
      ? pasteDemand(sketch, ways, event.detail)
      : ways.paste(store, event.detail);
  const onDoubt = ({ detail }: DoubtEvent) =>
    detail ? store.notify(detail, 'warning') : said && store.setScreen({ notice: undefined });
  /** The page must not take what is meant for the sketch. */
  const own =
    <Kind extends Event>(listener: (event: Kind) => unknown) =>
    (event: Kind) => {
      event.stopPropagation();
      listener(event);
    };
  const onDrop = (event: DragEvent) => {
    const [file] = event.dataTransfer?.files ?? [];
    if (!file) return;
    event.preventDefault();
    ways.open(store, file);
  };
  const isLast = step === STEPS.length - 1;
  return keyed(
    step,
    html`<div
      class="step blank"
      tabindex="-1"
      ${focusedOnce()}
      @grid-paste=${own(onPaste)}
      @dragover=${own((event) => event.preventDefault())}
      @drop=${own(onDrop)}
      @doubt=${own(onDoubt)}
      @focusout=${() => store.history.closeGroup()}
    >
      <ol class="blank-steps">
        ${STEPS.map(({ title }, at) => html`<li aria-current=${at === step ? 'step' : nothing}>${title}</li>`)}
      </ol>
      ${STEPS[step]?.view(sketch, ways)}
      <div role="status">
        ${said && said.tone !== 'info' ? notice(said.tone, said.text) : nothing}
      </div>
      <div class="tools step-buttons">
        ${step > 0 ? button({ label: 'Back', run: () => goTo(sketch, step - 1) }) : nothing}
        ${button({ label: isLast ? 'Make the plan' : 'Next', look: 'primary', run: (event) => goOn(sketch, event) })}
      </div>
    </div>`,
  );
}

function newSketch(page: Store) {
  const sketch = new Sketch(page);
  const { store } = sketch;
  let seen: unknown[] = [];
  store.subscribe(() => {
    const { work } = store;
    if (sketches.get(page) !== sketch) return;
    // A file that brings its machines leaves nothing to ask.
    const { machine, machines } = work.draft;
    const hasMachine = machines ?? Object.keys(machine ?? {}).length > 1;
    if (hasMachine) return finish(sketch, work);
    if (sketch.showsFaults && !sameItems(seen, [work, sketch.answers])) void checkStep(sketch);
    seen = [work, sketch.answers];
    page.changed();
  });
  sketches.set(page, sketch);
  return sketch;
}

/** An import's own dialog takes the place of the step while it is open. */
export function startFromBlank(page: Store, ways: Ways) {
  const sketch = sketches.get(page) ?? newSketch(page);
  const { store } = sketch;
  store.closeDialog();
  page.showDialog({
    get title() {
      return store.screen.dialog?.title ?? 'A new plan';
    },
    wide: true,
    // The answers about the machine are not in the store, so their boxes keep their own undo.
    get steps() {
      return store.screen.dialog || STEPS[sketch.step]?.view === machineStep ? undefined : store;
    },
    body: () => store.screen.dialog?.body() ?? stepView(sketch, ways),
  });
}
