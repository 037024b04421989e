/** The shape of format/fields.json, which describes each field of an instance once. */

/** What holds fields. A unit is whatever has an age. */
export type Owner =
  'instance' | 'machine' | 'unit' | 'component' | 'service' | 'lifetime' | 'product' | 'route';

export type FieldType =
  | 'number'
  | 'whole'
  /** One number for all periods, or one for each. */
  | 'series'
  /** One number for each period. */
  | 'by_period'
  /** A list of any length. */
  | 'numbers'
  /** A list of periods, counted from 1. */
  | 'periods'
  | 'text'
  /** One text for each period. */
  | 'texts'
  | 'boolean'
  | 'choice'
  | 'object'
  | 'list';

export type Limit =
  | 'periods'
  | 'products'
  | 'product_periods'
  | 'table_entries'
  | 'text_bytes'
  | 'depth'
  | 'machines'
  | 'units'
  | 'components'
  | 'services'
  | 'route_periods';

/** The parts of the page's form. */
export type Section =
  | 'general'
  | 'switches'
  | 'machine'
  | 'rules'
  | 'costs'
  | 'extras'
  | 'lots'
  | 'calendar'
  | 'crews'
  | 'component'
  | 'service';

export interface Field {
  name: string;
  owner: Owner;
  type: FieldType;
  /** The owner that an `object` is, or that each entry of a `list` is. */
  of?: Owner;
  choices?: string[];
  /** The lifetimes that have this parameter. */
  distributions?: string[];
  /** A key of `ranges`. */
  range?: string;
  most_entries?: Limit;
  may_be_empty?: boolean;
  /** A field beside it, or an owner that its own includes. Only one of the two may be there. */
  replaces?: string;
  /** Unless another field `replaces` it. */
  required?: boolean;
  default?: number | string | boolean | null;
  nullable?: boolean;
  /** The solver takes any value here, and does nothing with it. */
  ignored?: boolean;
  /** It must be whole while `whole_units` is on. */
  counts_units?: boolean;
  /** It may differ from one machine to the next. */
  by_route?: boolean;
  /** The format that brought it. */
  format: number;
  label: string;
  /** {money}, {time}, {times} and {period} stand for the instance's own words. */
  unit?: string;
  /** The symbol in the model's formulas, and its subscript. */
  symbol?: string[];
  /** A line under its input on the page. */
  help?: string;
  /** Its input, unless the page has one made for it. `empty` says what a blank means. */
  form?: { section: Section; place?: number; empty?: string };
}

/** What only the generators need. The bundles leave it out. */
export interface DocumentedField extends Field {
  meaning: string;
  /** The docs' word for a default that no single value gives. */
  absent?: string;
  sweep?: {
    /** In place of the field's own, where that would not tell it from another. */
    name?: string;
    label: string;
    /** Decides the range that a sweep suggests. */
    kind: 'cost' | 'load' | 'time' | 'life' | 'age' | 'log' | 'count' | 'share';
    /** Its position in the list of inputs, from 1. */
    place: number;
    /** It is multiplied by default, since its shape over the periods matters. */
    pattern?: boolean;
    /** In place of the field's own, where even steps through that would overflow. */
    range?: string;
  };
}

export interface Range {
  min?: number;
  above?: number;
  max?: number;
  below?: number;
  whole?: boolean;
}

export interface OwnerFacts {
  /** Owners whose fields stand in the same JSON object, after its own. */
  includes?: Owner[];
  /** The choice that decides which of its other fields apply. */
  chosen_by?: string;
}

export interface Table {
  /** The newest format. */
  format: number;
  ranges: Record<string, Range>;
  limits: Record<Limit, number>;
  /** Of the solver's options. */
  defaults: { time_limit: number; gap: number };
  owners: Record<Owner, OwnerFacts>;
  fields: DocumentedField[];
}
