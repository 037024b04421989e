/**
 * One source that is read again and again while its mapping changes, as the page's dialog does.
 * Requests and replies are plain data, so that it can run in a worker.
 */

import { InputError } from '../errors.ts';
import type { PlantInstance } from '../instance.ts';
import { columnOf, nameKey, textsOf, type Sheet } from './cells.ts';
import { headedByPeriod } from './demand/propose-labels.ts';
import { importIn, tablesIn, type ImportedWithPlan } from './import.ts';
import { logIn, type ReadLog } from './log/read.ts';
import { isLog } from './log/sheets.ts';
import { glance } from './mapping/draft.ts';
import { rowNumber, type Column, type Proposal } from './mapping/table.ts';
import { type Tables } from './merge/merge.ts';
import {
  AmbiguityError,
  type Question,
  type Role,
  type TableKind,
  type TableOptions,
} from './options.ts';
import { type Known } from './plant/kinds.ts';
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

const OF_THE_MERGE = { unlisted: 0, align: 0, new_length: 0, heading_units: 0 };
const SHOWN = { tables: 8, rows: 7, columns: 30, values: 24, characters: 80 };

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
    kind,
    side,
    mapping,
    roles,
    sheet: table.sheet.name,
    more: table.columns.length - shown.length,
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

  private last?: { key: string; tables: Tables; views: TableView[] };

  constructor(private readonly progress: Watcher['progress']) {}

  async run({ source, memory, instance, said }: Request): Promise<Reply> {
    this.source = source ?? this.source;
    if (memory?.length) {
      const { headings } = await this.reply(said, () => undefined);
      const earlier = headings ? new Map(memory).get(headings) : undefined;
      if (earlier && (!said.kind || (earlier.kind ?? said.kind) === said.kind)) {
        const options = { ...said.options, ...earlier.options };
        const recalled = await this.read(instance, { kind: earlier.kind ?? said.kind, options });
        if (!recalled.faults) return { ...recalled, recalled: true };
      }
    }
    return this.read(instance, said);
  }

  private read(instance: PlantInstance, said: Said): Promise<Reply> {
    return this.reply(said, (sheets, reading, reply) => {
      const kind = said.kind ?? reading.options.kind ?? (isLog(sheets) ? 'log' : undefined);
      if (kind === 'log') {
        reply.log = logIn(sheets, instance, reading);
        return;
      }
      // The last answers are mostly about the instance, and need no new reading of the table.
      const read = (known: Known) => {
        const key = JSON.stringify([kind, known, { ...reading.options, ...OF_THE_MERGE }]);
        if (this.last?.key !== key) this.last = undefined;
        this.last ??= { key, tables: tablesIn(sheets, known, kind, reading), views: reply.views };
        reply.views = this.last.views;
        return this.last.tables;
      };
      const options = { ...said.options, kind, allow_missing: true };
      reading.keepsBadValues = true;
      const imported: ImportedWithPlan = importIn(sheets, instance, options, reading, read);
      if (imported.kind === 'workbook') imported.saved = planIn(sheets, imported.instance, reading);
      reply.imported = imported;
    });
  }

  /** Opens the source, and turns what `work` throws into a question or faults. */
  private async reply(
    said: Said,
    work: (sheets: Sheet[], reading: Reading, reply: Reply) => void,
  ): Promise<Reply> {
    const reply: Reply = { said, sheets: [], views: [] };
    try {
      const reading = new Reading(said.options, {
        progress: this.progress,
        propose: (one) => reply.views.length < SHOWN.tables && reply.views.push(viewOf(one)),
      });
      const sheets = await this.open(reading);
      reply.sheets = sheets.flatMap(({ name }) => name || []);
      reply.headings = isSavedWorkbook(sheets) ? '' : headingsOf(sheets);
      work(sheets, reading, reply);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (error instanceof AmbiguityError) reply.question = error.question;
      else reply.faults = error.issues.map(({ message }) => message);
    }
    return reply;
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
