/** Examples that each teach one thing. A test solves each, and checks its lesson. */

import article from '../../../examples/article.json';
import oldMachine from '../../../examples/old-machine.json';
import plant from '../../../examples/plant.json';
import seasonalPeak from '../../../examples/seasonal-peak.json';
import setupTimes from '../../../examples/setup-times.json';
import shutdown from '../../../examples/shutdown.json';
import oldAndNew from '../../../examples/old-and-new.json';
import oneCrew from '../../../examples/one-crew.json';
import overtime from '../../../examples/overtime.json';
import services from '../../../examples/services.json';
import stopCost from '../../../examples/stop-cost.json';
import type { Draft } from '../state/draft.ts';

export const ARTICLE = article as Draft;

export const EXAMPLES = [
  {
    title: "The article's example",
    lesson: 'An uneven gap between PMs beats every fixed interval.',
    draft: ARTICLE,
  },
  {
    title: 'A seasonal peak',
    lesson: 'The peak pulls the PM forward, so that the machine is fresh when it is needed most.',
    draft: seasonalPeak as Draft,
  },
  {
    title: 'An old machine',
    lesson: 'It is overdue for a PM, yet a rush order makes it pay to wait.',
    draft: oldMachine as Draft,
  },
  {
    title: 'A shutdown and a crew calendar',
    lesson: 'A PM in the shutdown costs no output. Stock is built ahead of it.',
    draft: shutdown as Draft,
  },
  {
    title: 'Setup times',
    lesson: 'Each changeover takes capacity, so the plan makes fewer and larger lots.',
    draft: setupTimes as Draft,
  },
  {
    title: 'A plant',
    lesson: 'Half a year of weeks, at the size of a real line.',
    draft: plant as Draft,
  },
  {
    title: 'An old and a new line',
    lesson: "They take turns at their PMs, and each makes up for the other's standstill.",
    draft: oldAndNew as Draft,
  },
  {
    title: 'Three lines, one crew',
    lesson:
      'All three would take their PM in the quiet week. With one crew, two must go at other times.',
    draft: oneCrew as Draft,
  },
  {
    title: 'Services and an overhaul',
    lesson: 'Cheap services put the overhaul off until the quiet week.',
    draft: services as Draft,
  },
  {
    title: 'A cost for each stop',
    lesson: 'The components wear at different rates, yet it pays to give them their PMs together.',
    draft: stopCost as Draft,
  },
  {
    title: 'Overtime or stock',
    lesson:
      'Stock built just ahead of a PM is cheaper than overtime. Stock that must wait longer is not.',
    draft: overtime as Draft,
  },
];

export const hasExampleTitle = ({ name }: Draft) =>
  EXAMPLES.some(({ draft }) => draft.name === name);
