/** Cells pasted into a grid: a block fills it from the cell with the focus; a table is imported. */

import { html } from 'lit';
import { fieldAt, MAX_PERIODS } from '../../../lib/fields.ts';
import { readCells, type PastedCell } from '../../../lib/tables/block.ts';
import { nameKey } from '../../../lib/tables/cells.ts';
import { AmbiguityError, type TableOptions } from '../../../lib/tables/options.ts';
import { formatTable } from '../../../lib/tables/plain.ts';
import { productField } from '../../../lib/tables/synonyms.ts';
import { isNeverLate } from '../../../lib/tables/words.ts';
import { periodNames, productName, valueAt } from '../../state/draft.ts';
import type { Store } from '../../state/store.ts';
import { counted } from '../../widgets/format.ts';
import { choices } from '../../widgets/pieces.ts';
import { writeBlock } from '../../widgets/table/grid-model.ts';
import type { GridPaste } from '../../widgets/table/grid.ts';
import { TEXT } from '../../widgets/typed.ts';
import { showStep, type Step } from './step-dialog.ts';
import { faultsOf, faultsView, questionView } from './steps.ts';
import { openTable } from './table-dialog.ts';

interface Paste extends GridPaste {
  store: Store;
}

type Block = PastedCell[][];

const TABLE_GRIDS = ['demand', 'products', 'product-extras'];

const widthOf = (block: Block) => block[0]?.length ?? 0;
const isWord = (cell?: PastedCell): cell is string => typeof cell === 'string';
const turned = (block: Block) =>
  Array.from({ length: widthOf(block) }, (_, column) => block.map((row) => row[column] ?? null));

function inputAt({ grid, row, column }: Paste, down: number, across: number) {
  if (row + down >= grid.rows || column + across >= grid.head.length) return undefined;
  const cell = grid.cell(row + down, column + across);
  return 'input' in cell && !cell.input.readonly ? cell.input : undefined;
}

function fits(paste: Paste, block: Block) {
  const { grid, row, column } = paste;
  return block.every((cells, down) => {
    const isList = row + down < grid.rows && grid.list?.(row + down) !== undefined;
    const hasPlace = (across: number) =>
      isList ? column + across < grid.head.length : inputAt(paste, down, across);
    return cells.every((cell, across) => cell === null || hasPlace(across));
  });
}

function fill(paste: Paste, block: Block) {
  const { grid, row: top, column: left } = paste;
  const place = { top, left, bottom: top + block.length - 1, right: left + widthOf(block) - 1 };
  writeBlock(grid, place, ({ codec }, down, across) => {
    const cell = block[down]?.[across] ?? '';
    if (typeof cell === 'number') return cell;
    const isEmpty =
      isNeverLate(cell) && fieldAt(inputAt(paste, down, across)?.path ?? '')?.nullable;
    return codec.read(isEmpty ? '' : cell);
  });
}

function lengthenAndFill({ store, grid, row, column }: Paste, block: Block) {
  store.batch(() => {
    store.setHorizon(column - 1 + widthOf(block));
    for (const [down, cells] of block.entries()) {
      // A search may have left only some of the products in the grid.
      const first = grid.cell(row + down, 1);
      if (!('input' in first)) continue;
      const path = first.input.path.replace(/\/0$/, '');
      const old = valueAt(store.work.draft, path) as unknown[];
      store.setField(
        path,
        old.toSpliced(column - 1, cells.length, ...cells.map((cell) => cell ?? 0)),
      );
    }
  });
}

const takesTables = ({ store, grid }: Paste) => store.takesFiles && TABLE_GRIDS.includes(grid.id);

const openPasted = (store: Store, text: string) => openTable(store, text, 'the pasted table');

/** The ways to place a block with its periods across, where the horizon may grow to hold it. */
function placing(paste: Paste, block: Block, verb: string) {
  const { store, grid, row, column } = paste;
  if (fits(paste, block)) return [{ label: verb, place: () => fill(paste, block) }];
  const horizon = column - 1 + widthOf(block);
  const mayGrow = grid.id === 'demand' && store.takesFiles && horizon <= MAX_PERIODS;
  if (!mayGrow || row + block.length > grid.rows) return [];
  return [
    {
      label: `${verb}, and lengthen the horizon to ${horizon} periods`,
      help: 'Whatever else is given by period repeats its last value.',
      place: () => lengthenAndFill(paste, block),
    },
  ];
}

function misfitStep(paste: Paste, block: Block): Step {
  const placings = [
    ...placing(paste, block, 'Paste it as it is'),
    ...placing(paste, turned(block), 'Turn its columns into rows'),
    { label: 'Paste only what fits', place: () => fill(paste, block) },
  ].map(({ place, ...words }) => ({
    ...words,
    run() {
      place();
      paste.store.closeDialog();
    },
  }));
  const whole = {
    label: 'Read it as a table with headings',
    run: () => openPasted(paste.store, paste.text),
  };
  const size = `${counted(block.length, 'row')} and ${counted(widthOf(block), 'column')}`;
  return {
    content: () =>
      html`<p>The block has ${size}. From this cell on, the grid has no place for all of it.</p>
        ${choices(takesTables(paste) ? [...placings, whole] : placings)}`,
  };
}

function namesProduct({ instance }: Store) {
  const keys = new Set(instance.products.map((_, index) => nameKey(productName(instance, index))));
  return (cell?: PastedCell) => isWord(cell) && keys.has(nameKey(cell));
}

/** Rows of demand are often copied with their products' names, and without the header. */
function lackingHeader({ store, grid }: Paste, block: Block) {
  const [first, ...values] = block[0] ?? [];
  if (grid.id !== 'demand' || !namesProduct(store)(first) || values.some(isWord)) return '';
  const known = periodNames(store.instance);
  const periods = known.length === values.length ? known : values.map((_, index) => index + 1);
  return formatTable({ head: ['Product', ...periods], rows: [] }, 'tsv');
}

/** A stray word among numbers is no heading: it is pasted, and marked in its cell. */
function hasHeadings({ store, grid }: Paste, block: Block) {
  const cells = block.flat();
  if (cells.some((cell) => isWord(cell) && productField(cell))) return true;
  // Text that tabs do not split may be CSV.
  if (widthOf(block) === 1 && cells.some((cell) => isWord(cell) && /[,;]\d/.test(cell)))
    return true;
  const isLabels = (line: PastedCell[] = []) => line.length > 1 && line.slice(1).every(isWord);
  // Among the products, words start a row as its name, and "never late" is a value.
  if (grid.id !== 'demand') return widthOf(block) > 2 && isLabels(block[0]);
  if (cells.some(namesProduct(store))) return true;
  const hasCorner = cells[0] === null;
  return isWord(cells[0]) || (hasCorner && (isLabels(block[0]) || isLabels(turned(block)[0])));
}

export async function pasteCells(paste: Paste, options?: TableOptions) {
  const { store, text } = paste;
  const back = options && [{ label: 'Back', run: () => pasteCells(paste) }];
  const show = (step: Step) => void showStep(store, 'Paste', { ...step, buttons: back });
  try {
    // The decimal mark has no bearing on what is a heading.
    const words = readCells(text, { decimal: 'point' });
    if (takesTables(paste) && hasHeadings(paste, words))
      return await openPasted(store, lackingHeader(paste, words) + text);
    const block = readCells(text, options ?? {}, inputAt(paste, 0, 0)?.codec === TEXT);
    if (!fits(paste, block)) return show(misfitStep(paste, block));
    fill(paste, block);
    store.closeDialog();
  } catch (error) {
    const retry = (answer: TableOptions) => void pasteCells(paste, answer);
    show({
      content: () =>
        error instanceof AmbiguityError
          ? questionView(error.question, { retry })
          : faultsView(faultsOf(error)),
    });
  }
}
