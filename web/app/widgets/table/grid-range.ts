/** What can be done with a selected block of cells. */

import { formatTable } from '../../../lib/tables/plain.ts';
import { amount, counted } from '../format.ts';
import { LOCAL_DECIMAL } from '../typed.ts';
import { slotsIn, writeBlock, type Block, type GridModel, type Slot } from './grid-model.ts';

/** As a spreadsheet takes it from the clipboard. */
export function blockText(grid: GridModel, block: Block) {
  const plain = (slot?: Slot) =>
    typeof slot?.value === 'number' ? slot.value : (slot?.codec.write(slot.value) ?? '');
  const [head = [], ...rows] = slotsIn(grid, block).map((slots) => slots.map(plain));
  return formatTable({ head, rows }, 'tsv', { decimal: LOCAL_DECIMAL });
}

/** As if `text` were typed into each cell. */
export function typeInto(grid: GridModel, block: Block, text: string) {
  const values = new Map<Slot['codec'], unknown>();
  writeBlock(grid, block, ({ codec }) => {
    if (!values.has(codec)) values.set(codec, codec.read(text));
    return values.get(codec);
  });
}

/** Repeats the block's first row, or its first column. */
export function fill(grid: GridModel, block: Block, direction: 'down' | 'right') {
  const isDown = direction === 'down';
  const edge = isDown ? { ...block, bottom: block.top } : { ...block, right: block.left };
  const sources = slotsIn(grid, edge).flat();
  writeBlock(grid, block, (slot, down, across) => {
    const source = sources[isDown ? across : down];
    // A word in a cell that cannot be edited, such as "varies", is no value.
    if (!source || (source.readonly && typeof source.value === 'string')) return slot.value;
    const isAlike = source.codec.inputMode === slot.codec.inputMode;
    return isAlike ? source.value : slot.codec.read(source.codec.write(source.value));
  });
}

export function summaryOf(grid: GridModel, block: Block) {
  const slots = slotsIn(grid, block).flat();
  const numbers = slots.map((slot) => slot?.value).filter((value) => typeof value === 'number');
  const sum = numbers.reduce((total, value) => total + value, 0);
  const size = `${counted(slots.length, 'cell')} selected`;
  return {
    text: numbers.length > 1 ? `${size}, sum ${amount(sum)}` : size,
    isEditable: slots.some((slot) => slot && !slot.readonly),
  };
}
