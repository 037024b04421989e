/** Under a slider, where the best PM plan changes. */

import { html, nothing } from 'lit';
import { hasGap } from '../../../lib/studies/margins.ts';
import { planWords } from '../../common/actions.ts';
import { pmsOf } from '../../common/held-pms.ts';
import { sliderText, type Slider } from '../../common/numbers.ts';
import { periodName, valueAt, withValue, type Draft } from '../../state/draft.ts';
import { afterPause } from '../../state/jobs.ts';
import { hasPlan, isProved, type Answer } from '../../state/solving.ts';
import type { Store } from '../../state/store.ts';
import { styled } from '../../widgets/directives.ts';
import { counted, exact } from '../../widgets/format.ts';
import { findStretches, type Stretch } from './stretches.ts';

interface Marks {
  slider: Slider;
  subject: string;
  /** Left out where the instance is too hard to solve so many times. */
  stretches?: (Stretch & { words: string; label: string })[];
}

/** An answer that took longer would not leave the time for a slider's solves. */
const QUICK_SECONDS = 0.3;
const MOST_UNITS_LISTED = 3;

function isQuick({ results: { integrated } }: Answer) {
  if (!integrated || !isProved(integrated)) return false;
  return integrated.stats.seconds <= QUICK_SECONDS && !(hasPlan(integrated) && hasGap(integrated));
}

/** Short enough to stand in its stretch: "1, 4", or "3; 5, 8" for two units, or a count. */
function labelOf(instance: Draft, { plan }: Stretch) {
  if (!plan) return 'no plan';
  const pms = pmsOf(plan);
  if (pms.length > MOST_UNITS_LISTED) return counted(pms.flat().length, 'PM');
  const listOf = (periods: number[]) => periods.map((t) => periodName(instance, t)).join(', ');
  return pms.map((periods) => listOf(periods) || 'none').join('; ');
}

const subjects = new WeakMap<Draft, Map<string, string>>();

/** All that the marks depend on, which is not where the slider itself stands. */
function subjectOf(instance: Draft, slider: Slider) {
  const known = subjects.get(instance) ?? new Map<string, string>();
  const key = sliderText(slider);
  const subject = known.get(key) ?? key + JSON.stringify(withValue(instance, slider.path, 0));
  subjects.set(instance, known.set(key, subject));
  return subject;
}

async function marksOf(store: Store, answer: Answer, slider: Slider, signal: AbortSignal) {
  await afterPause(signal);
  const { instance } = answer;
  const found = await findStretches(await store.solvers.named('aside'), instance, slider, signal);
  const stretches = found?.map((stretch) => ({
    ...stretch,
    words: stretch.plan ? planWords(instance, stretch.plan) : 'no plan',
    label: labelOf(instance, stretch),
  }));
  return { slider, subject: subjectOf(instance, slider), stretches };
}

const NO_MARKS = html`<span class="help">
  This instance takes too long to mark where the best PM plan changes.
</span>`;

export function marksView(store: Store, slider: Slider) {
  if (store.config.concealOptimum) return nothing;
  const id = `marks${slider.path}`;
  const answer = store.solving.settled;
  const last = store.jobs.peek<Marks>(id).value;
  const holds = (marks?: Marks) => marks?.subject === subjectOf(store.instance, slider);
  if (answer && !isQuick(answer) && !(last && holds(last))) return NO_MARKS;
  const { value: marks, error } = answer
    ? store.jobs.need<Marks>(id, [subjectOf(answer.instance, slider)], (signal) =>
        marksOf(store, answer, slider, signal),
      )
    : store.jobs.peek<Marks>(id);
  if (error || (marks && !marks.stretches)) return NO_MARKS;
  if (!marks?.stretches) return nothing;

  const { min, max, step } = marks.slider;
  const value = Number(valueAt(store.instance, slider.path));
  const share = (at: number) => Math.max(0, Math.min(1, (at - min) / (max - min)));
  const stretchView = ({ from, to, words, label }: (typeof marks.stretches)[number]) => {
    const where = from === to ? `At ${exact(from)}` : `From ${exact(from)} to ${exact(to)}`;
    const width = share(to + step / 2) - share(from - step / 2);
    return html`<li
      class=${value >= from && value <= to ? 'here' : ''}
      title="${where}: ${words}"
      ${styled({ width: `${100 * width}%` })}
    >
      <span aria-hidden="true">${label}</span><span class="unseen">${where}: ${words}.</span>
    </li>`;
  };
  return html`<span class="help marks-name">Best PMs</span>
    <ul class=${holds(marks) ? 'stretches' : 'stretches old'}>
      ${marks.stretches.map(stretchView)}
    </ul>`;
}
