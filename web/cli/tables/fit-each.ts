/** `lotmaint fit --machine each`: a lifetime for each machine of one log. */

import type { PlantInstance, Solver } from '../../lib/node.ts';
import { fitEachMachine, withFits } from '../../lib/tables/log/each.ts';
import type { ReadLog } from '../../lib/tables/log/read.ts';
import type { PlainTable } from '../../lib/tables/plain.ts';
import { warn } from '../terminal.ts';
import { blaming } from '../failure.ts';
import { fitForms } from '../studies/forms.ts';
import { deliverStudy, type StudyFlags } from '../studies/study.ts';

type Name = 'parameters' | 'plot';

export async function fitEach(
  log: ReadLog,
  solver: Solver,
  flags: StudyFlags<Name> & { confidence?: number },
  instance?: PlantInstance,
): Promise<void> {
  const fits = await fitEachMachine(log, solver, flags.confidence);
  const updated = instance && withFits(instance, fits, { log, notify: warn });
  if (updated) await blaming('the instance with these fits', solver.describe(updated));
  const forms = fits.map((one) => ({
    ...one,
    form: one.fit && fitForms(one.fit, log.time_unit, []),
  }));
  const joined = (table: Name): PlainTable => {
    const parts = forms.flatMap(({ name, form }) =>
      form ? { name, ...form.tables()[table] } : [],
    );
    return {
      head: ['Machine', ...(parts[0]?.head ?? [])],
      rows: parts.flatMap(({ name, rows }) => rows.map((row) => [name, ...row])),
    };
  };
  await deliverStudy(
    {
      json: {
        time_unit: log.time_unit,
        machines: fits.map(({ name, fit, fault }) => ({ name, ...fit, error: fault })),
      },
      tables: () => ({ parameters: joined('parameters'), plot: joined('plot') }),
      lines: () =>
        forms.flatMap(({ name, form, fault }, index) => [
          ...(index ? [''] : []),
          name,
          ...(form?.lines() ?? [`No fit: ${fault}`]),
        ]),
    },
    flags,
    updated,
  );
  if (updated) warn(`Saved the instance with these lifetimes as ${flags.output}.`);
}
