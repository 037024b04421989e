/** `lotmaint/tables`: a planner's files in, and the plan out. See docs/spreadsheets.md. */

export { experimentTables, fitTables, simulationTables, sweepTables } from '../studies/tables.ts';
export { convertTimeUnit } from '../time/convert.ts';
export { readBlock } from './block.ts';
export { readDemand } from './demand/read.ts';
export type { DemandTable } from './demand/types.ts';
export { importTable, type Imported, type ImportOptions } from './import.ts';
export { readLog, type FailureLog, type LogOptions } from './log/read.ts';
export type { RowCounts } from './mapping/counts.ts';
export { mergeTables, type Merged, type MergeOptions, type Tables } from './merge/merge.ts';
export {
  AmbiguityError,
  type Choice,
  type Notice,
  type Question,
  type ReadOptions,
  type Role,
  type TableOptions,
  type TimeUnit,
} from './options.ts';
export {
  formatTable,
  type FormatOptions,
  type PlainCell,
  type PlainTable,
  type TableFormat,
} from './plain.ts';
export { planTables, writePlan, writeWorkbook, type PlanFormat } from './plan.ts';
export { readPlant, type PlantTable } from './plant/read.ts';
export { readProducts } from './products/read.ts';
export type { ProductRow, ProductsTable } from './products/types.ts';
export { proposeMapping } from './propose.ts';
export type { TableSource } from './source.ts';
export { readWorkbook } from './workbook/read.ts';
