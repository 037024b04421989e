/** What an embed carries of its author's work: the inputs, the plan, and what its panels use. */

import type { AnyLinkContent } from '../../../lib/link.ts';
import type { AnyResult } from '../../../lib/plant-result.ts';
import { valueAt } from '../../state/draft.ts';
import { without } from '../../state/link.ts';
import { hasPlan } from '../../state/solving.ts';
import type { Settings } from './embed-choices.ts';

/** The keys of the view that each panel or group of inputs reads. No other key is carried. */
const READ_BY: Record<string, string[]> = {
  machine: ['calendars'],
  timeline: ['rules_before_what_ifs'],
  capacity: ['overlay', 'machine'],
  'pm-table': ['machine'],
  'production-table': ['machine'],
  age: ['machine'],
  states: ['states_machine', 'states_period'],
  'own-plan': ['own_plan'],
  sensitivity: ['sweep_against', 'sweep_measure'],
  risk: ['risk_plan', 'risk_confidence'],
};

const PANEL_OF_STUDY: Record<string, string> = {
  sweep: 'sensitivity',
  simulate: 'risk',
  experiment: 'experiment',
};

/** In an exercise, the author's rules are the task, and the plan is the student's to make. */
const NOT_IN_EXERCISE = ['own_plan', 'rules_before_what_ifs'];

/** An exercise carries `optimum`, the integrated result, whichever policy is on show. */
export function embedContent(
  { instance, options, plan, view = {} }: AnyLinkContent,
  { show, exercise }: Settings,
  optimum?: AnyResult,
): AnyLinkContent {
  const read = show.flatMap((id) => READ_BY[id] ?? []);
  if (show.includes(PANEL_OF_STUDY[String(valueAt(view, '/study/kind'))] ?? '')) read.push('study');
  const unused = Object.keys(view).filter((key) => !read.includes(key));
  const used = without(view, ...unused, ...(exercise ? NOT_IN_EXERCISE : []));
  const { policy = 'integrated', ...search } = options ?? {};
  if (!exercise || policy === 'integrated') return { instance, options, plan, view: used };
  return { instance, options: search, plan: hasPlan(optimum) ? optimum : undefined, view: used };
}
