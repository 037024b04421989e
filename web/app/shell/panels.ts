/** The panels of results, in the order of the page. Their ids are public, and must stay. */

import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { lazyView } from '../common/lazy.ts';
import type { Panel } from '../common/parts.ts';
import { policiesView, summaryView } from '../features/answer/summary.ts';
import { boardOnPaper, boardView, hasBoard } from '../features/board/board.ts';
import { calendarButton, calendarView } from '../features/next/calendar.ts';
import { nextTitle, nextView, periodChoice } from '../features/next/next.ts';
import * as plan from '../features/plan/plan.ts';
import { scopeChoice } from '../features/plan/scope.ts';
import { hasStates, statesView } from '../features/plan/states.ts';
import { workingButton } from '../features/plan/working/open.ts';
import { dismissButton, hasMoved, movedView } from '../features/roll/moved.ts';
import { rollButton } from '../features/roll/roll.ts';
import { SCENARIO_PANEL } from '../features/scenarios/panel.ts';
import { EXERCISE_PANEL } from '../features/sharing/embed-settings.ts';
import { handInButton, taskView } from '../features/sharing/exercise.ts';
import { STUDY_PANELS, studyPointer } from '../features/studies/panels.ts';
import { slidersOf } from '../state/sliders.ts';
import { hasPlan } from '../state/solving.ts';
import type { Store } from '../state/store.ts';
import { hasViews, VIEW_IDS, viewOf } from '../state/views.ts';
import { button } from '../widgets/pieces.ts';
import { helpLink } from './help.ts';
import { printOrExplain } from './printer.ts';
import { staged } from './staging.ts';
import { sheetButtons } from './sheets.ts';

/** An embed may be a part of its host's page, and rolls forward from its timeline. */
const listActions = (store: Store) =>
  hasViews(store)
    ? [
        button({
          label: 'Print the list',
          icon: 'print',
          look: 'quiet',
          run: () => printOrExplain(store),
        }),
        rollButton(store),
      ]
    : nothing;

export const PANELS: Panel[] = [
  {
    id: 'summary',
    title: 'Answer',
    views: VIEW_IDS,
    render: summaryView,
    place: 'top',
    bare: true,
    shows: 'optimum',
  },
  {
    id: 'policies',
    title: 'Policies',
    views: ['plan', 'compare'],
    render: policiesView,
    place: 'top',
    bare: true,
    shows: 'optimum',
  },
  {
    id: 'why',
    title: 'Why this plan',
    views: ['plan'],
    render: lazyView('why', async () => (await import('../features/why/why.ts')).whyView),
    place: 'top',
    folds: true,
    shows: 'optimum',
    when: ({ answer }) => hasPlan(answer?.results.integrated),
    optIn: true,
  },
  {
    id: 'moved',
    title: 'What moved',
    views: ['plan'],
    render: movedView,
    place: 'top',
    tools: [dismissButton],
    shows: 'plan',
    when: hasMoved,
  },
  {
    id: 'timeline',
    title: 'Timeline',
    views: ['plan'],
    render: boardView,
    paper: boardOnPaper,
    place: 'top',
    tools: [rollButton],
    shows: 'optimum',
    when: hasBoard,
  },
  {
    id: 'next',
    title: 'Next period',
    views: ['next'],
    heading: nextTitle,
    render: nextView,
    tools: [periodChoice, listActions],
    shows: 'plan',
    optIn: true,
  },
  {
    id: 'calendar',
    title: 'Maintenance calendar',
    views: ['next'],
    render: calendarView,
    tools: [calendarButton],
    shows: 'plan',
    optIn: true,
  },
  {
    id: 'capacity',
    title: 'Capacity and demand',
    views: ['plan'],
    render: plan.capacityView,
    tools: [scopeChoice('capacity'), plan.overlayChoice],
    shows: 'plan',
  },
  {
    id: 'pm-table',
    title: 'Maintenance plan',
    views: ['plan'],
    render: plan.pmTableView,
    tools: [scopeChoice('pm-table'), workingButton],
    shows: 'plan',
  },
  {
    id: 'production-table',
    title: 'Production plan',
    views: ['plan'],
    render: plan.productionTableView,
    tools: [scopeChoice('production-table')],
    shows: 'plan',
  },
  {
    id: 'age',
    title: 'Age',
    views: ['plan'],
    render: plan.ageView,
    tools: [scopeChoice('age')],
    shows: 'plan',
    when: plan.hasAges,
  },
  {
    id: 'stock',
    title: 'Inventory and backlog',
    views: ['plan'],
    render: plan.stockView,
    shows: 'plan',
  },
  SCENARIO_PANEL,
  {
    id: 'costs',
    title: 'Costs by policy',
    views: ['compare'],
    render: plan.costsView,
    paper: plan.costsOnPaper,
    shows: 'plan',
  },
  {
    id: 'states',
    title: 'States of a machine',
    views: ['plan'],
    render: statesView,
    place: 'folded',
    shows: 'plan',
    when: hasStates,
  },
  {
    id: 'intervals',
    title: 'Every fixed interval',
    views: ['compare'],
    help: 'What a PM at each regular interval would cost.',
    render: plan.intervalsView,
    place: 'folded',
    shows: 'optimum',
  },
  {
    id: 'own-plan',
    title: 'Try your own plan',
    views: ['compare'],
    help: 'Type PMs and lots, and see how far they are from the best.',
    render: lazyView('own-plan', async () => {
      const { ownPlanView } = await import('../features/own-plan/own-plan.ts');
      return (store) => ownPlanView(store, handInButton(store));
    }),
    place: 'folded',
  },
  ...STUDY_PANELS,
  {
    id: 'about',
    title: 'How it works',
    views: ['explore'],
    help: 'The model, its formulas and its source.',
    render: lazyView('about', async () => (await import('../features/about/about.ts')).aboutView),
    place: 'folded',
  },
];

export function isOffered(store: Store, { id, shows, when }: Panel) {
  if (when && !when(store)) return false;
  if (!store.shows(id) || (shows && store.config.concealOptimum)) return false;
  return shows !== 'plan' || store.plan !== undefined;
}

function panelView(store: Store, panel: Panel) {
  const { id, title, help, render, tools = [], place, bare, shows, fold } = panel;
  const toolbar = () => html`<div class="tools">${tools.map((tool) => tool(store))}</div>`;
  if (place === 'folded' || panel.folds) {
    const open = fold?.isOpen(store) ?? store.screen.unfolded.includes(id);
    // The store opens it, at once: a render before the late `toggle` event would shut it again.
    const toggle = (event: Event) => {
      event.preventDefault();
      if (fold) fold.setOpen(store, !open);
      else store.setUnfolded(id, !open);
      // Another panel may fold above this one.
      const summary = event.currentTarget as HTMLElement;
      if (fold) requestAnimationFrame(() => summary.scrollIntoView({ block: 'nearest' }));
    };
    return html`<details class="panel" data-panel=${id} .open=${live(open)}>
      <summary @click=${toggle}>
        <h2>${title}</h2>
        ${help && !open ? html`<span class="help">${help}</span>` : nothing}
      </summary>
      ${helpLink(store, panel)} ${open ? [toolbar(), render(store)] : nothing}
    </details>`;
  }
  const isStale = shows === 'plan' && store.solving.stale;
  return html`<section
    class="panel ${bare ? 'bare' : ''} ${isStale ? 'stale' : ''}"
    data-panel=${id}
  >
    ${helpLink(store, panel)}
    ${
      bare
        ? nothing
        : html`<div class="heading">
            <h2>${panel.heading?.(store) ?? title}</h2>
            ${toolbar()}
          </div>`
    }
    ${bare ? render(store) : staged(store, () => render(store))}
  </section>`;
}

/** The student's plan comes first, so that the optimum appears below it and moves nothing. */
const EXERCISE_PANELS: Panel[] = [
  ...PANELS.filter(({ id }) => id === EXERCISE_PANEL).map((panel) => ({
    ...panel,
    title: 'Your plan',
    place: undefined,
    tools: [sheetButtons],
  })),
  ...PANELS.filter(({ id }) => id !== EXERCISE_PANEL).map((panel) =>
    panel.place === 'top' ? { ...panel, place: undefined } : panel,
  ),
];

const slidersView = lazyView(
  'play',
  async () => (await import('../features/play/play.ts')).slidersView,
);

export function panelsView(store: Store, top: boolean) {
  const view = viewOf(store);
  const isExercise = store.config.embed?.exercise ?? false;
  const shown = (isExercise ? EXERCISE_PANELS : PANELS).filter(
    (panel) => (!view || panel.views.includes(view)) && isOffered(store, panel),
  );
  const panels = repeat(
    shown.filter((panel) => (panel.place === 'top') === top),
    (panel) => panel.id,
    (panel) => panelView(store, panel),
  );
  // Sliders stand just above what they move, whose height may change as they do.
  const hasSliders = top !== isExercise && slidersOf(store).length > 0;
  const sliders = hasSliders ? slidersView(store) : nothing;
  return top ? [taskView(store), sliders, panels, studyPointer(store, shown)] : [sliders, panels];
}
