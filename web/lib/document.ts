/** Turns a caller's value into JSON text for the core, losing nothing in silence. */

import { InputError, type Issue } from './errors.ts';
import { LIMITS } from './format/table.generated.ts';
import type { JsonObject } from './json.ts';

/** The format's limit on a JSON text. */
export const MAX_TEXT_BYTES = LIMITS.text_bytes;
const MAX_DEPTH = LIMITS.depth;

/** The core refuses this anywhere, so it can hold the place of a value that JSON cannot carry. */
const PLACEHOLDER = '{"$nonfinite":"NaN"}';

/** Text passes as it is. Each value that JSON cannot carry adds an issue to `faults`. */
export function toDocument(value: unknown, faults: Issue[]): string {
  return typeof value === 'string' ? value : new Writer(faults).write(value);
}

/** The members beside the `known` ones. One that JSON cannot carry was never stored, so it goes. */
export function unknownMembers(object: object, known: string[]): JsonObject {
  const isStorable = (value: unknown) => {
    const faults: Issue[] = [];
    toDocument(value, faults);
    return faults.length === 0;
  };
  const members = Object.entries(object);
  return Object.fromEntries(
    members.filter(([key, value]) => !known.includes(key) && isStorable(value)),
  );
}

class Writer {
  private readonly ancestors: object[] = [];
  private readonly path: (string | number)[] = [];
  /** A lower bound on the text's length, to refuse a vast value before it is written out. */
  private length = 0;

  constructor(private readonly faults: Issue[]) {}

  write(value: unknown): string {
    switch (typeof value) {
      case 'number':
        return Number.isFinite(value) ? String(value) : `{"$nonfinite":"${value}"}`;
      case 'boolean':
        return String(value);
      case 'string':
        this.count(value.length);
        return JSON.stringify(value);
      case 'object':
        return value === null ? 'null' : this.writeNested(value);
      case 'bigint':
        return this.fault('A BigInt is not accepted here. Convert it with Number().');
      case 'undefined':
        return this.fault('A value is needed here, but it is undefined.');
      default:
        return this.fault(`A ${typeof value} is not accepted here.`);
    }
  }

  private writeNested(value: object): string {
    if (this.ancestors.includes(value)) return this.fault('This value contains itself.');
    if (this.ancestors.length >= MAX_DEPTH) {
      throw new InputError([{ path: '', message: `The input is nested over ${MAX_DEPTH} deep.` }]);
    }
    this.ancestors.push(value);
    const text = isList(value) ? this.writeList(value) : this.writeObject(value);
    this.ancestors.pop();
    return text;
  }

  private writeList(list: ArrayLike<unknown>): string {
    this.count(2 * list.length);
    // Most of an instance is such lists. Unlike `every`, `findIndex` visits holes.
    if (Array.isArray(list) && list.findIndex((item) => !Number.isFinite(item)) < 0)
      return `[${list.join()}]`;
    let text = '';
    for (let index = 0; index < list.length; index++) {
      text += (index ? ',' : '') + this.writeChild(index, list[index]);
    }
    return `[${text}]`;
  }

  private writeObject(object: object): string {
    const kind = Object.prototype.toString.call(object).slice('[object '.length, -1);
    if (kind === 'Promise') return this.fault('This is a Promise. Await it first.');
    if (kind !== 'Object' && kind !== 'Module') {
      return this.fault(`Only plain objects, lists, numbers and text are accepted, not ${kind}.`);
    }
    let text = '';
    for (const [key, value] of Object.entries(object)) {
      if (value === undefined) continue;
      this.count(key.length + 4);
      text += `${text ? ',' : ''}${JSON.stringify(key)}:${this.writeChild(key, value)}`;
    }
    return `{${text}}`;
  }

  private writeChild(key: string | number, value: unknown): string {
    this.path.push(key);
    const text = this.write(value);
    this.path.pop();
    return text;
  }

  private count(characters: number): void {
    this.length += characters;
    if (this.length > MAX_TEXT_BYTES) {
      throw new InputError([{ path: '', message: 'The input is larger than the limit of 5 MB.' }]);
    }
  }

  private fault(message: string): string {
    const steps = this.path.map((key) => String(key).replaceAll('~', '~0').replaceAll('/', '~1'));
    this.faults.push({ path: steps.map((step) => `/${step}`).join(''), message });
    return PLACEHOLDER;
  }
}

/** Typed arrays count as lists, but bytes are more likely a file that was read without decoding. */
function isList(value: object): value is ArrayLike<unknown> {
  if (Array.isArray(value)) return true;
  return ArrayBuffer.isView(value) && 'length' in value && !(value instanceof Uint8Array);
}
