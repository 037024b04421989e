/** What every step of one reading shares: its options, its notices and its way to ask. */

import { checked, overlay } from './mapping/check.ts';
import type { Proposal } from './mapping/table.ts';
import {
  AmbiguityError,
  flagsOf,
  isOwnPart,
  type Answer,
  type CallOptions,
  type Notice,
  type Question,
  type SideTable,
  type TableOptions,
} from './options.ts';

/** Follows a reading from outside, so that a question can be shown over its table. */
export interface Watcher {
  /** The share of the present step that is done. */
  progress?(step: 'open' | 'read', share: number): void;
  propose?(proposal: Proposal): void;
}

/** More notices of one kind than this are only counted. */
const MOST_NOTICES = 8;

const isOwn = ([name]: [string, unknown]) => isOwnPart(name);

export const ownParts = (mapping: TableOptions): TableOptions =>
  Object.fromEntries(Object.entries(mapping).filter(isOwn));

/** A choice holds the earlier answers of its kind too, so that it can be laid over them. */
function added(earlier: TableOptions, part: TableOptions): TableOptions {
  const both = overlay(earlier, part);
  const entries = (Object.keys(part) as (keyof TableOptions)[]).map((name) => {
    const adds = Array.isArray(earlier[name]) && name !== 'header_rows';
    return [name, adds ? [earlier[name], part[name]].flat() : both[name]];
  });
  return Object.fromEntries(entries) as TableOptions;
}

export class Reading {
  readonly notices: Notice[] = [];
  readonly options: TableOptions;
  /** The page has a field in which to mark a saved workbook's bad value. Others refuse it. */
  keepsBadValues = false;
  private readonly said = new Map<string, { messages: Set<string>; more?: Notice }>();

  constructor(
    { mapping = {}, ...options }: CallOptions,
    readonly watcher: Watcher = {},
    /** Of a table that is read beside the main one. */
    readonly side?: { kind: SideTable; main: TableOptions },
  ) {
    this.options = overlay(checked(mapping), checked(options, false));
  }

  /** For a table beside the main one, whose own parts stand under `of`. */
  beside(kind: SideTable): Reading {
    const { of, ...rest } = this.options;
    const common = Object.fromEntries(Object.entries(rest).filter((entry) => !isOwn(entry)));
    return new Reading({ ...common, ...of?.[kind] }, this.watcher, { kind, main: this.options });
  }

  note(code: string, message: string): void {
    const said = this.said.get(code) ?? { messages: new Set() };
    this.said.set(code, said);
    if (said.messages.has(message)) return;
    const extra = said.messages.add(message).size - MOST_NOTICES;
    if (extra <= 1) this.notices.push((said.more = { code, message }));
    if (extra > 1 && said.more) said.more.message = `And ${extra} more like these.`;
  }

  question(code: string, message: string, answers: Answer[]): Question {
    const { side } = this;
    const choices = answers.map(([label, part]) => {
      const own = added(this.options, part);
      if (!side) return { label, options: own, flag: flagsOf(part).join(' ') };
      const options = added(side.main, { of: { [side.kind]: own } });
      return { label, options, flag: flagsOf(part, side.kind).join(' ') };
    });
    return { code, message, choices };
  }

  ask(code: string, message: string, answers: Answer[]): never {
    throw new AmbiguityError(this.question(code, message, answers));
  }
}
