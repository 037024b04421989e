import type { Command } from 'commander';
import {
  createSolver,
  InputError,
  type FailureHistory,
  type PlantInstance,
} from '../../lib/node.ts';
import { withFits } from '../../lib/tables/log/each.ts';
import type { ReadLog } from '../../lib/tables/log/read.ts';
import { unitOf } from '../../lib/time/convert.ts';
import { decodeText } from '../../lib/text.ts';
import { badInput, blaming } from '../failure.ts';
import { FileReader, nameOf } from '../input/file.ts';
import { readSource, refuseSharedInput } from '../input/source.ts';
import { refuseOverwriting } from '../output.ts';
import { parseNumber } from '../search.ts';
import { addStudyOutput, byFlags, deliverStudy, isJsonName } from '../studies/study.ts';
import type { StudyFlags } from '../studies/study.ts';
import { addLogOptions, type MappingFlags } from '../tables/flags.ts';
import { warn } from '../terminal.ts';

interface Flags extends StudyFlags<'parameters' | 'plot'>, MappingFlags {
  instance?: string;
  machine?: string;
  unit?: string;
  confidence?: number;
}

export function addFit(program: Command): void {
  const command = program
    .command('fit')
    .description('fit a Weibull lifetime to a log of failures and PMs')
    .argument('<log>', 'dated events as CSV, TSV or XLSX, cycles as .json, or - for standard input')
    .option('--instance <file>', 'use its time unit; --output NEW.json then saves it with the fit')
    .option('--unit <name>', "the instance's machine or component that gets the fit")
    .option('--confidence <share>', 'of the intervals; default 0.95', parseNumber);
  addStudyOutput(command, ['parameters', 'plot']);
  addLogOptions(command).action(fit);
}

async function fit(file: string, flags: Flags): Promise<void> {
  const { confidence, output } = flags;
  const updates = flags.instance !== undefined && isJsonName(output);
  refuseSharedInput([file, flags.instance]);
  refuseOverwriting([file, updates ? undefined : flags.instance], flags);
  const solver = await createSolver();
  // A sound history, so that a fault can only be the flag's.
  await byFlags(solver.fitLifetime({ cycles: [{ failures: [1], end: 2 }], confidence }));

  let instance: PlantInstance | undefined;
  if (flags.instance !== undefined) {
    const source = await readSource(flags.instance, {}, solver);
    await blaming(source.name, solver.describe(source.instance).catch(excuseLifetime));
    instance = JSON.parse(source.instance) as PlantInstance;
  }
  let history: FailureHistory;
  let log: ReadLog | undefined;
  let logged = flags.machine ?? '';
  if (isJsonName(file)) {
    const { text } = decodeText(await blaming(file, new FileReader(file).whole()));
    await blaming(file, solver.fitLifetime(text));
    history = JSON.parse(text) as FailureHistory;
  } else {
    log = await (await import('../tables/read.ts')).loadLog(file, flags, warn, instance);
    // A scale in days, put into an instance in months, would give a wrong plan and no error.
    if (updates && (unitOf(instance) ?? log.time_unit) !== log.time_unit) {
      throw badInput(
        `A fit in ${log.time_unit}s cannot go into this instance. Leave out --time-unit.`,
      );
    }
    if (log.mapping.machine === 'each' && log.machines[0]?.name.toLowerCase() !== 'each') {
      return (await import('../tables/fit-each.ts')).fitEach(
        log,
        solver,
        flags,
        updates ? instance : undefined,
      );
    }
    history = { cycles: log.cycles };
    if (log.machines.length === 1) logged = log.machines[0]?.name || logged;
  }
  history.confidence = confidence ?? history.confidence;
  const result = await blaming(nameOf(file), solver.fitLifetime(history));

  const fits = [{ name: logged, fit: result }];
  const updated =
    updates && instance && withFits(instance, fits, { log, wanted: flags.unit, notify: warn });
  if (updated) await blaming('the instance with this fit', solver.describe(updated));
  const advice = updated
    ? []
    : ['To put it into an instance, add --instance FILE --output NEW.json.'];
  const { fitForms } = await import('../studies/forms.ts');
  await deliverStudy(fitForms(result, log?.time_unit, advice), flags, updated || undefined);
  if (updated) warn(`Saved the instance with this lifetime as ${output}.`);
}

/** The fit is about to replace the lifetime, so the instance need not have one yet. */
function excuseLifetime(error: unknown): void {
  if (!(error instanceof InputError)) throw error;
  const others = error.issues.filter(({ path }) => !/^\/machines?\b.*\/lifetime(\/|$)/.test(path));
  if (others.length > 0) throw new InputError(others);
}
