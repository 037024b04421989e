/** A plan's inputs while they are being asked for. The user's work is untouched until the end. */

import { InputError, type Issue } from '../../../lib/errors.ts';
import type { PlantInstance } from '../../../lib/instance.ts';
import { inLowestFormat } from '../../../lib/stored/lowest.ts';
import type { Draft, DraftProduct } from '../../state/draft.ts';
import { Store } from '../../state/store.ts';
import { instanceOf, newWork } from '../../state/work.ts';
import type { GridPaste } from '../../widgets/table/grid.ts';
import { machineOf, type Answers } from './machine.ts';
import { usualStart } from './start.ts';

/** The page's ways in, which the shell hands over. */
export interface Ways {
  choose(store: Store): unknown;
  open(store: Store, file: File): unknown;
  paste(store: Store, paste: GridPaste): unknown;
}

const [FIRST_ROWS, FIRST_PERIODS] = [3, 8];

export const blankRows = (count: number, periods: number): DraftProduct[] =>
  Array.from({ length: count }, () => ({ demand: Array<number>(periods).fill(0) }));

const isUsed = ({ name, demand }: DraftProduct) => Boolean(name) || demand.some(Boolean);

export class Sketch {
  /** It never solves. Grids, pastes and imports edit it as they would the page's own store. */
  readonly store: Store;
  answers: Answers = {};
  step = 0;
  /** The faults show once the user has tried to go on, and then follow each edit. */
  showsFaults = false;

  constructor(readonly page: Store) {
    const draft: Draft = {
      time_unit: 'week',
      machine: { lifetime: { distribution: 'weibull' } },
      products: blankRows(FIRST_ROWS, FIRST_PERIODS),
    };
    this.store = new Store(newWork({ ...draft, start_date: usualStart(draft) }), () =>
      page.solvers.side(),
    );
    this.store.subscribe(() => this.hideBlanks());
    this.hideBlanks();
  }

  /** Without the rows that were left empty. */
  get draft(): Draft {
    const draft = instanceOf(this.store.work);
    return { ...draft, products: draft.products.filter(isUsed) };
  }

  /** A table is merged into `instance`. It must meet no empty rows, and may bring its own periods. */
  private hideBlanks() {
    const { time_unit, period_length, start_date, ...timeless } = this.draft;
    this.store.instance = timeless.products.length > 0 ? this.draft : timeless;
  }

  /** The instance as far as it is known, and all that is wrong with it. */
  async check(): Promise<{ instance: Draft; issues: Issue[] }> {
    const { draft, answers } = this;
    const solver = await this.page.solvers.side();
    const { machine, issues } = await machineOf(solver, draft, answers);
    const hasFractions = draft.products.some(({ demand }) => demand.some((d) => Number(d) % 1 > 0));
    const instance = inLowestFormat({
      format: 1,
      ...draft,
      ...(hasFractions && { whole_units: false }),
      machine,
    } satisfies Draft);
    try {
      await solver.describe(instance as PlantInstance);
      return { instance, issues };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { instance, issues: [...issues, ...error.issues] };
    }
  }
}
