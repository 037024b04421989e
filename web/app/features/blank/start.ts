/** The start date that New proposes: that of the first whole period after today. */

import { DAY, firstDay, isoDay, periodStep, startAround } from '../../../lib/time/calendar.ts';
import type { Draft } from '../../state/draft.ts';

export function usualStart(draft: Draft) {
  const own = periodStep(draft);
  if (!own) return undefined;
  const step = own.of === 'day' && own.count > 7 ? { ...own, count: 7 } : own;
  const now = new Date();
  const today = Date.UTC(now.getFullYear(), now.getMonth(), now.getDate()) / DAY;
  return isoDay(firstDay({ start: startAround(today, step), step }, 1));
}
