/** How each policy is named and drawn. The lines differ in their dashes, not in colour alone. */

import type { Policy } from '../../../lib/result.ts';
import { POLICY_WORDS } from '../../common/words.ts';
import type { LegendItem } from '../../widgets/chart/legend.ts';

const LOOKS: Record<Policy, Omit<LegendItem, 'label'> & { dashes?: string }> = {
  integrated: { shape: 'line', color: 'var(--accent)' },
  cyclical: { shape: 'dashed', color: 'var(--pm)', dashes: '5 4' },
  sequential: { shape: 'dotted', color: 'var(--ink)', dashes: '0.5 4' },
  production_first: { shape: 'dashDot', color: 'var(--late)', dashes: '9 4 1 4' },
};

export const nameOf = (policy: Policy | 'given') =>
  policy === 'given' ? 'The given plan' : POLICY_WORDS[policy].name;

export const keyOf = (policy: Policy): LegendItem => ({ ...LOOKS[policy], label: nameOf(policy) });

export const strokeOf = (policy: Policy) => ({
  stroke: LOOKS[policy].color,
  strokeDasharray: LOOKS[policy].dashes,
  strokeWidth: policy === 'integrated' ? 2.5 : 1.75,
});
