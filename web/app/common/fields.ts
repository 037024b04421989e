/** A labelled field, bound to a place in the instance. */

import { html, nothing } from 'lit';
import type { Issue } from '../../lib/errors.ts';
import { fieldAt } from '../../lib/fields.ts';
import { periodCount, periodName, periodNames, valueAt } from '../state/draft.ts';
import type { Store } from '../state/store.ts';
import { focusSoon, openIf, openOnce } from '../widgets/directives.ts';
import { icon } from '../widgets/icons.ts';
import { sliderButton, textBox, type Input } from '../widgets/input.ts';
import { button, shortList } from '../widgets/pieces.ts';
import type { GridCell, GridModel } from '../widgets/table/grid-model.ts';
import { gridView } from '../widgets/table/grid.ts';
import { periodHeadings } from '../widgets/table/headings.ts';
import { widthFor } from '../widgets/table/windowed.ts';
import { NUMBER, numberOr, type Codec } from '../widgets/typed.ts';
import { placeOf, unitOf, withLabels, wordsAt, type FieldWords } from './labels.ts';
import { addSlider, limitsAt } from './numbers.ts';
import { inHours, timed } from './time.ts';
import { capitalised, periodWord } from './words.ts';

/** A list has no gaps, so an empty entry stays as empty text for the core to name. */
const LIST_ENTRY = numberOr('');

export const idOf = (path: string) => `field${path.replaceAll('/', '-')}`;
const keyOf = (path: string) => path.slice(path.lastIndexOf('/') + 1);

/** What lets the number at a JSON Pointer be stepped, and be given a slider. */
export function playable(store: Store, path: string): Pick<Input, 'limits' | 'slide'> {
  const { range, type } = fieldAt(path) ?? {};
  const canSlide = store.config.offersSliders && range !== undefined && type !== 'numbers';
  return {
    limits: () => limitsAt(store.work.draft, path),
    slide: canSlide ? () => addSlider(store, path) : undefined,
  };
}

export function inputAt(store: Store, path: string, codec: Codec = NUMBER): Input {
  const input: Input = {
    ...playable(store, path),
    path,
    codec,
    value: valueAt(store.work.draft, path),
    set: (value) => store.setField(path, value),
    readonly: store.isLocked(path),
    invalid: store.issuesAt(path).length > 0,
  };
  return timed(input, store.instance);
}

export function symbolOf({ symbol }: FieldWords) {
  if (!symbol) return nothing;
  return html`<var>${symbol[0]}${symbol[1] ? html`<sub>${symbol[1]}</sub>` : nothing}</var>`;
}

export const helpOf = (words: FieldWords) => html`${symbolOf(words)} ${words.help}`;

export function issueText(store: Store, { path, message }: Issue) {
  const place = placeOf(path, store.instance);
  return place ? html`<b>${capitalised(place)}:</b> ${withLabels(message)}` : withLabels(message);
}

/** The faults in a grid, each with its place. */
export const gridFaults = (store: Store, issues: Issue[]) =>
  issues.length === 0
    ? nothing
    : html`<div class="fault">
        ${icon('error')}${shortList(issues, (issue) => issueText(store, issue), 3)}
      </div>`;

/** The label, a control with the id `idOf(path)`, and help or else `fault` or the core's message. */
export function labelled(
  store: Store,
  path: string,
  control: unknown,
  extra?: unknown,
  fault?: string,
) {
  const key = keyOf(path);
  // A lifetime's parameters have fields of their own.
  const issue = store.issuesAt(path).find((found) => key !== 'lifetime' || found.path === path);
  const message = fault ?? (issue && capitalised(withLabels(issue.message)));
  // Beside its unit, a phone would cut it off.
  const hours = inHours(path, valueAt(store.work.draft, path), store.instance);
  const help = [hours ? html`<b class="hours">= ${hours}</b> ` : nothing, helpOf(wordsAt(path))];
  return html`<div class="field ${key}" data-field=${path}>
    <div class="field-head"><label for=${idOf(path)}>${wordsAt(path).label}</label>${extra}</div>
    ${control}
    <p id="${idOf(path)}-note" class=${message ? 'fault' : 'help'}>
      ${message ? html`${icon('error')}<span>${message}</span>` : help}
    </p>
  </div>`;
}

export function field(
  store: Store,
  path: string,
  { fault, ...change }: Partial<Input> & { fault?: string } = {},
  extra?: unknown,
) {
  const id = idOf(path);
  const input = { ...inputAt(store, path), id, describedBy: `${id}-unit ${id}-note`, ...change };
  if (fault) input.invalid = true;
  const control = html`<div class="box">
    ${textBox(timed(input, store.instance))}<span id="${id}-unit" class="unit"
      >${unitOf(wordsAt(path), store.instance)}</span
    >${sliderButton(input)}
  </div>`;
  return labelled(store, path, control, extra, fault);
}

/** Switches between one number and one for each period. Going back keeps the first. */
export function setVarying(store: Store, path: string, varies: boolean, ifEmpty: unknown = 0) {
  const { draft } = store.work;
  const value = valueAt(draft, path);
  store.batch(() =>
    store.setField(
      path,
      varies ? Array(periodCount(draft)).fill(value ?? ifEmpty) : valueAt(draft, `${path}/0`),
    ),
  );
}

export type StoreGrid = Omit<GridModel, 'batch'>;

/** A grid in which an edit of many cells is one step of undo. */
export const storeGrid = (store: Store, model: StoreGrid) =>
  gridView({ ...model, batch: (edits) => store.batch(edits) });

export interface SeriesRow {
  name: string;
  /** Takes the name's place at the head of the row. */
  heading?: string;
  /** The row's values, which decide the width of the columns. */
  values: readonly unknown[];
  input(period: number): Input;
  list?(): Pick<Input, 'value' | 'codec' | 'set'>;
}

/** A row of buttons or figures. */
export interface OtherRow extends Pick<SeriesRow, 'name' | 'values'> {
  cell(period: number): GridCell;
}

const longestTexts = new WeakMap<readonly unknown[], string>();

/** Remembered for each list, since a keystroke changes only one of them. */
function longestText(values: readonly unknown[]) {
  const longest =
    longestTexts.get(values) ??
    values.map(String).reduce((a, b) => (b.length > a.length ? b : a), '');
  longestTexts.set(values, longest);
  return longest;
}

/** In pixels, for the broadest of the usual fonts. */
const digitsWidth = (text: string) => Math.ceil(18 + 8.3 * Math.min(text.length, 12));

/** A grid with a column for each period. */
export function periodGrid(
  store: Store,
  { id, label, corner }: { id: string; label: string; corner: string },
  rows: (SeriesRow | OtherRow)[],
) {
  const { instance } = store;
  const names = periodNames(instance);
  const periods = periodHeadings(names, 110);
  const values = rows.map((row) => longestText(row.values));
  const headings = rows.map((row) => ('heading' in row && row.heading) || row.name);

  const model: StoreGrid = {
    id,
    label,
    head: [corner, ...periods.headings],
    byPeriod: true,
    rows: rows.length,
    firstWidth: widthFor([corner, ...headings], 56, 150),
    columnWidth: Math.max(periods.width, 44, ...values.map(digitsWidth)),
    cell(index, column) {
      const row = rows[index];
      if (!row || column === 0) return { text: headings[index] ?? '' };
      if ('cell' in row) return row.cell(column - 1);
      const period = `${periodWord(instance)} ${periodName(instance, column - 1)}`;
      return { input: { ...row.input(column - 1), label: `${label}, ${row.name}, ${period}` } };
    },
    list(index) {
      const row = rows[index];
      // A lock may hold for one period alone.
      return store.takesFiles && row && 'list' in row ? row.list?.() : undefined;
    },
  };
  return storeGrid(store, model);
}

export const seriesRow = (store: Store, name: string, path: string, codec = LIST_ENTRY) => ({
  name,
  values: valueAt(store.work.draft, path) as unknown[],
  input: (period: number) => inputAt(store, `${path}/${period}`, codec),
  list: () => inputAt(store, path, codec),
});

/** A cost or rate that can be switched to vary by period. `ifEmpty` is what it then starts from. */
export function seriesField(store: Store, path: string, placeholder?: string, ifEmpty?: unknown) {
  const key = keyOf(path);
  const words = wordsAt(path);
  const { label } = words;
  const varies = Array.isArray(valueAt(store.work.draft, path));
  const toggle = store.isLocked(path)
    ? nothing
    : button({
        label: 'by period',
        name: `Vary ${label} by period`,
        icon: varies ? 'check' : undefined,
        look: 'quiet',
        pressed: varies,
        run(event) {
          setVarying(store, path, !varies, ifEmpty);
          // The switch is rendered anew, in the field's other form.
          focusSoon(event, `[data-field="${path}"] .field-head button`);
        },
      });
  if (!varies) return field(store, path, { placeholder }, toggle);

  const grid = { id: key, label, corner: capitalised(periodWord(store.instance)) };
  return html`<div class="field whole ${key}" data-field=${path}>
    <div class="field-head"><span class="label">${label}</span>${toggle}</div>
    ${periodGrid(store, grid, [seriesRow(store, unitOf(words, store.instance), path)])}
    ${gridFaults(store, store.issuesAt(path))}
    <p class="help">${helpOf(words)}</p>
  </div>`;
}

/** Rarely used fields. They unfold by themselves when one is at fault, or comes into use. */
export const folded = (title: unknown, hasFault: boolean, content: unknown, isUsed = false) =>
  html`<details class="fold" ${openIf(hasFault)} ${openOnce(isUsed)}>
    <summary>${title}</summary>
    ${content}
  </details>`;
