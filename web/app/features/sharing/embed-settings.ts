/** What an author decides about an embed. The same names serve in a link and as attributes. */

import { isObject } from '../../../lib/json.ts';
import type { Outline, Part } from '../../common/parts.ts';
import type { Config, EmbedSettings } from '../../state/config.ts';
import { sliderPath } from '../../state/sliders.ts';
import type { Store } from '../../state/store.ts';
import type { Work } from '../../state/work.ts';

export const EXERCISE_PANEL = 'own-plan';

const texts = (list: unknown) =>
  Array.isArray(list) ? list.filter((item) => typeof item === 'string') : undefined;

/** Takes what it knows from outside JSON. */
export function readSettings(value: unknown): EmbedSettings {
  const { show, editable, theme, exercise, task, sliders } = isObject(value) ? value : {};
  return {
    show: texts(show),
    editable: texts(editable),
    theme: theme === 'light' || theme === 'dark' ? theme : undefined,
    exercise: exercise === true || undefined,
    task: typeof task === 'string' && task.trim() ? task : undefined,
    sliders: texts(sliders),
  };
}

function configOf({ groups, panels }: Outline, settings: EmbedSettings): Partial<Config> {
  const { show, editable, theme, exercise, sliders = [] } = settings;
  const isHidden = ({ id, optIn }: Part) =>
    (show ? !show.includes(id) : optIn) && !(exercise && id === EXERCISE_PANEL);
  const hidden = [...groups, ...panels].filter(isHidden).map(({ id }) => id);
  if (groups.every(isHidden)) hidden.push('inputs');
  return {
    hidden: ['header', ...hidden],
    locked: editable ? ['inputs'] : [],
    unlocked: [...(editable ?? []), ...sliders.map(sliderPath).filter(Boolean)],
    theme: theme ?? 'auto',
    concealOptimum: exercise ?? false,
    offersSliders: false,
    embed: settings,
  };
}

/** Makes a calculator an embed, which "Start again" takes back to `start`. */
export function embed(
  store: Store,
  outline: Outline,
  settings: EmbedSettings,
  start: Work = store.work,
) {
  const restart = () => {
    store.load(start);
    embed(store, outline, settings, start);
  };
  store.configure({ ...configOf(outline, settings), start, restart });
  // An exercise asks for the optimum, whichever policy its author had on show.
  if (settings.exercise && store.policy !== 'integrated') store.setPolicy('integrated');
  // A folded panel that the author picked is there to be seen, but for the long explanation.
  const picked = (settings.show ?? []).filter((id) => id !== 'about');
  store.setScreen({ unfolded: settings.exercise ? [...picked, EXERCISE_PANEL] : picked });
}
