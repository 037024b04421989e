/** The parts of this page, for the embeds that choose among them. */

import type { Outline } from '../common/parts.ts';
import { LOTS_PART } from '../features/board/board.ts';
import { INPUT_GROUPS } from './groups.ts';
import { PANELS } from './panels.ts';

export const OUTLINE: Outline = { groups: INPUT_GROUPS, panels: [...PANELS, LOTS_PART] };
