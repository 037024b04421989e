#!/usr/bin/env node
/** The lotmaint command. Each subcommand adds itself from its own file under commands/. */

import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { addAdvance } from './commands/advance.ts';
import { addCompare } from './commands/compare.ts';
import { addEvaluate } from './commands/evaluate.ts';
import { addExample } from './commands/example.ts';
import { addExperiment } from './commands/experiment.ts';
import { addExport } from './commands/export.ts';
import { addFit } from './commands/fit.ts';
import { addLink } from './commands/link.ts';
import { addMapping } from './commands/mapping.ts';
import { addSimulate } from './commands/simulate.ts';
import { addSolve } from './commands/solve.ts';
import { addSweep } from './commands/sweep.ts';
import { EXIT, reportFailure } from './failure.ts';
import { asText, warn } from './terminal.ts';

const EXAMPLES = `
Examples:
  lotmaint example > plant.json        write an instance to edit
  lotmaint solve plant.json            print its best plan
  lotmaint compare plant.json          see what planning together saves

Exit status: 0 with a plan, 1 without one, 2 for bad input or usage.`;

const program = new Command('lotmaint')
  .description('Plans production lots and preventive maintenance (PM) together.')
  .version(version)
  .addHelpText('after', EXAMPLES)
  .showHelpAfterError('Add --help for usage.')
  .configureOutput({ outputError: (text, write) => write(text.split('\n').map(asText).join('\n')) })
  .exitOverride();

const PLANNING = [addSolve, addCompare, addEvaluate, addAdvance, addExample, addExport, addLink];
const STUDIES = [addFit, addSweep, addSimulate, addExperiment];
for (const add of [...PLANNING, ...STUDIES, addMapping]) add(program);

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` that has seen enough is no failure.
  if (error.code === 'EPIPE') process.exit();
  warn(`Could not write the output: ${error.message}`);
  process.exit(EXIT.badInput);
});
process.stderr.on('error', () => undefined);

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode && EXIT.badInput;
  else process.exitCode = reportFailure(error);
}
