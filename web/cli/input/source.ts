/** One instance from a command's argument, with the tables that its flags name. */

import { isUtf8 } from 'node:buffer';
import { existsSync } from 'node:fs';
import { toDocument } from '../../lib/document.ts';
import { decodeLink, type AnyLinkContent } from '../../lib/link.ts';
import type { Solver } from '../../lib/node.ts';
import { decodeText } from '../../lib/text.ts';
import { badInput, blaming } from '../failure.ts';
import { loadInstance, tableFiles, type TableFlags } from '../tables/index.ts';
import { warn } from '../terminal.ts';
import { FileReader, nameOf } from './file.ts';

export const SOURCE_HELP =
  'an instance as JSON or a saved workbook, a link, or - for standard input';

export interface Source {
  /** What messages call it. */
  name: string;
  /** JSON text, which the core has yet to check. */
  instance: string;
  link?: AnyLinkContent;
  /** A file's bytes, or JSON text, before any table. */
  content: Uint8Array | string;
}

export type RawSource = Omit<Source, 'instance'>;

export function isLinkArgument(argument: string): boolean {
  return /[a-z]:\/\/|(#|%23)v\d|^\W?v\d+-\w{14}/i.test(argument) && !existsSync(argument);
}

export function sourceName(argument: string): string {
  return isLinkArgument(argument) ? 'link' : nameOf(argument);
}

export async function readSource(argument: string, flags: TableFlags, solver: Solver) {
  return withTables(await readRaw(argument), flags, solver);
}

/** Pass `reader` where the file is open already. */
export function readRaw(argument: string, reader?: FileReader): Promise<RawSource> {
  const name = sourceName(argument);
  return blaming(name, read());

  async function read(): Promise<RawSource> {
    if (!isLinkArgument(argument)) {
      return { name, content: await (reader ?? new FileReader(argument)).whole() };
    }
    const link = decodeLink(argument);
    return { name, content: toDocument(link.instance, []), link };
  }
}

export async function withTables(
  raw: RawSource,
  flags: TableFlags,
  solver: Solver,
): Promise<Source> {
  const { name, content } = raw;
  if (typeof content !== 'string') warnOfGuessedEncoding(name, content);
  const validate = (text: string) => solver.describe(text);
  // Here --start names a plan and --machine narrows a sweep. Only a log reads them as its own.
  const ofTables = { ...flags, start: undefined, machine: undefined };
  const loading = loadInstance(content, ofTables, { notify: warn, validate });
  // A table's faults name their own file.
  const instance = await (hasTables(flags) ? loading : blaming(name, loading));
  return { ...raw, instance: toDocument(instance, []) };
}

function warnOfGuessedEncoding(name: string, bytes: Uint8Array): void {
  if (isUtf8(bytes)) return;
  const { text, encoding } = decodeText(bytes);
  if (encoding === 'windows-1252' && /^\s*\{/.test(text)) {
    warn(`${name}: Read as Windows-1252. If names look wrong, save the file as UTF-8.`);
  }
}

export function hasTables(flags: TableFlags): boolean {
  return tableFiles(flags).length > 0;
}

export function refuseSharedInput(files: (string | undefined)[]): void {
  if (files.filter((file) => file === '-').length > 1) {
    throw badInput('Only one input can be standard input.');
  }
}
