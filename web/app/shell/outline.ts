/** The parts of this page, for the embeds that choose among them. */

import type { Outline } from '../common/parts.ts';
import { LOTS_PART } from '../features/board/board.ts';
import { SCENARIO_PANEL } from '../features/scenarios/panel.ts';
import { INPUT_GROUPS } from './groups.ts';
import { PANELS } from './panels.ts';

export const OUTLINE: Outline = {
  groups: INPUT_GROUPS,
  panels: [...PANELS.filter((panel) => panel !== SCENARIO_PANEL), LOTS_PART],
};
