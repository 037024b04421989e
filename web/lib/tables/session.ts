/**
 * One source that is read again and again while its mapping changes, as the page's dialog does.
 * Requests and replies are plain data, so that it can run in a worker.
 */

import { InputError } from '../errors.ts';
import type { PlantInstance } from '../instance.ts';
import { columnOf, nameKey, textsOf, type Sheet } from './cells.ts';
import { headedByPeriod } from './demand/propose-labels.ts';
import { importIn, type ImportedWithPlan } from './import.ts';
import { logIn, type ReadLog } from './log/read.ts';
import { isLog } from './log/sheets.ts';
import { glance } from './mapping/draft.ts';
import { rowNumber, type Column, type Proposal } from './mapping/table.ts';
import {
  AmbiguityError,
  type Question,
  type Role,
  type TableKind,
  type TableOptions,
} from './options.ts';
import { Reading, type Watcher } from './reading.ts';
import { openSheets, type TableSource } from './source.ts';
import { isSavedWorkbook } from './workbook/marker.ts';
import { planIn } from './workbook/plan.ts';

/** What the user has said of a source. With no `kind`, all that it holds is read. */
export interface Said {
  kind?: TableKind;
  options: TableOptions;
}

export interface Request {
  /** With the first request. */
  source?: TableSource;
  instance: PlantInstance;
  said: Said;
  /** What was said of earlier files, by their `headings`. It serves while nothing else is said. */
  memory?: [headings: string, said: Said][];
}

export interface ColumnView extends Pick<Column, 'name' | 'letter' | 'heading'> {
  role: Role;
  /** Of a column that filters the rows, unless it has too many. */
  values?: { text: string; kept: boolean }[];
}

/** A mapping over the first rows of its table. */
export interface TableView extends Pick<Proposal, 'kind' | 'side' | 'mapping' | 'roles'> {
  sheet: string;
  columns: ColumnView[];
  /** Those that are not shown, each of which has the role of the one before it. */
  more: number;
  rows: { number: number; cells: string[] }[];
}

export interface Reply {
  /** The request's, or what was recalled. */
  said: Said;
  recalled?: boolean;
  headings?: string;
  sheets: string[];
  views: TableView[];
  /** One of these four. */
  imported?: ImportedWithPlan;
  log?: ReadLog;
  question?: Question;
  faults?: string[];
}

const SHOWN = { rows: 7, columns: 30, values: 24, characters: 80 };

function valuesOf({ table, mapping }: Proposal, { name, index }: Column): ColumnView['values'] {
  const listed = (filter = {}) =>
    new Map<string, string[]>(Object.entries(filter)).get(name)?.map(nameKey);
  const [keep, drop] = [listed(mapping.keep), listed(mapping.drop)];
  if (!keep && !drop && mapping.columns?.[name] !== 'filter') return undefined;
  const texts = textsOf(columnOf(table.body, index));
  const isKept = (key: string) => (keep?.includes(key) ?? true) && !drop?.includes(key);
  return texts.length > SHOWN.values
    ? undefined
    : texts.map((text) => ({ text, kept: isKept(nameKey(text)) }));
}

function viewOf(proposal: Proposal): TableView {
  const { kind, side, table, mapping, roles } = proposal;
  const roleOf = (column?: Column) => (column && mapping.columns?.[column.name]) ?? 'ignore';
  const shown = table.columns
    .filter(
      (column, index) =>
        index < SHOWN.columns || roleOf(column) !== roleOf(table.columns[index - 1]),
    )
    .slice(0, 2 * SHOWN.columns);
  return {
    ...{
      kind,
      side,
      mapping,
      roles,
      sheet: table.sheet.name,
      more: table.columns.length - shown.length,
    },
    columns: shown.map((column) => ({
      name: column.name,
      letter: column.letter,
      heading: column.heading,
      role: roleOf(column),
      values: valuesOf(proposal, column),
    })),
    rows: table.body.slice(0, SHOWN.rows).map((row) => ({
      number: rowNumber(row),
      cells: shown.map(({ index }) => row[index]?.text.slice(0, SHOWN.characters) ?? ''),
    })),
  };
}

/** Equal for next month's export, whose periods have moved on. Empty if no heading is a word. */
function headingsOf(sheets: Sheet[]): string {
  const words = sheets
    .slice(0, 20)
    .flatMap((sheet) =>
      glance(sheet).flatMap((column) => (!headedByPeriod(column) && nameKey(column.heading)) || []),
    );
  return words.length > 1 ? words.join('\n').slice(0, 2000) : '';
}

export class Session {
  private source: TableSource = '';
  private opened?: { encoding?: string; sheets: Sheet[]; notices: Reading['notices'] };

  constructor(private readonly progress: Watcher['progress']) {}

  async run({ source, memory, ...request }: Request): Promise<Reply> {
    this.source = source ?? this.source;
    const plain = await this.read(request);
    const said = plain.headings ? new Map(memory).get(plain.headings) : undefined;
    if (!said || (request.said.kind && said.kind && said.kind !== request.said.kind)) return plain;
    const recalled = await this.read({
      ...request,
      said: {
        kind: said.kind ?? request.said.kind,
        options: { ...request.said.options, ...said.options },
      },
    });
    return recalled.faults ? plain : { ...recalled, recalled: true };
  }

  private async read({ instance, said }: Request): Promise<Reply> {
    const proposals: Proposal[] = [];
    const reply: Reply = { said, sheets: [], views: [] };
    try {
      const reading = new Reading(said.options, {
        progress: this.progress,
        propose: (one) => proposals.push(one),
      });
      const sheets = await this.open(reading);
      reply.sheets = sheets.flatMap(({ name }) => name || []);
      reply.headings = isSavedWorkbook(sheets) ? '' : headingsOf(sheets);
      const { kind = isLog(sheets) ? 'log' : undefined } = said;
      if (kind === 'log') reply.log = logIn(sheets, instance, reading);
      else
        reply.imported = importIn(
          sheets,
          instance,
          { ...said.options, kind, allow_missing: true },
          reading,
        );
      if (reply.imported?.kind === 'workbook')
        reply.imported.saved = planIn(sheets, reply.imported.instance, reading);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (error instanceof AmbiguityError) reply.question = error.question;
      else reply.faults = error.issues.map(({ message }) => message);
    }
    return { ...reply, views: proposals.slice(0, 8).map(viewOf) };
  }

  private async open(reading: Reading): Promise<Sheet[]> {
    const { encoding } = reading.options;
    if (this.opened && this.opened.encoding === encoding)
      reading.notices.push(...this.opened.notices);
    else
      this.opened = {
        encoding,
        sheets: await openSheets(this.source, reading),
        notices: [...reading.notices],
      };
    return this.opened.sheets;
  }
}
