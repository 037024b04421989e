import { InvalidArgumentError, type Command } from 'commander';
import { SAFE_LINK_LENGTH } from '../../lib/link.ts';
import { createSolver, encodeLink, type AnyPlan, type PlantInstance } from '../../lib/node.ts';
import { blaming } from '../failure.ts';
import { hasTables, readSource, SOURCE_HELP } from '../input/source.ts';
import { addSearchFlags, optionsFrom, policyFlag, search, type SearchFlags } from '../search.ts';
import { addTableOptions, type TableFlags } from '../tables/index.ts';
import { printLines, warn } from '../terminal.ts';

interface Flags extends SearchFlags, TableFlags {
  base?: string;
  plan: boolean;
}

export function addLink(program: Command): void {
  const command = program
    .command('link')
    .description('print a link that opens the instance and its best plan')
    .argument('<file>', SOURCE_HELP)
    .option('--base <url>', "the page's address; without it, only the fragment", parseBase)
    .option('--no-plan', 'store the instance alone, with no solve')
    .addOption(policyFlag());
  addTableOptions(addSearchFlags(command)).action(makeLink);
}

async function makeLink(file: string, flags: Flags): Promise<void> {
  const solver = await createSolver();
  const chosen = await optionsFrom(flags, solver);
  const source = await readSource(file, flags, solver);
  await blaming(source.name, solver.describe(source.instance));

  // A link that only moves to another address must still show the same lots.
  const unchanged = Object.keys(chosen).length === 0 && !hasTables(flags);
  let plan: AnyPlan | undefined = unchanged ? source.link?.plan : undefined;
  if (flags.plan && !plan) {
    const result = await search(source, chosen, (...args) => solver.solve(...args));
    if ('cost' in result) plan = result;
    else warn(`The link holds no plan. ${result.message}`);
  }

  const options = { ...source.link?.options, ...chosen };
  const content = {
    instance: JSON.parse(source.instance) as PlantInstance,
    options: Object.keys(options).length > 0 ? options : undefined,
    plan: flags.plan ? plan : undefined,
    view: source.link?.view,
  };
  const link = encodeLink(content, flags.base);
  await printLines([link]);
  if (link.length > SAFE_LINK_LENGTH) {
    warn(
      `This link has ${link.length} characters, and some apps cut links past ${SAFE_LINK_LENGTH}. ` +
        'Sending the file is safer.',
    );
  }
}

function parseBase(text: string): string {
  // "localhost:8000" parses too, as an address with the scheme "localhost".
  if (URL.canParse(text) && text.includes('://')) return text;
  throw new InvalidArgumentError('Give a full address, such as https://example.org/lotmaint/.');
}
