/** What the host of a calculator decides: what shows, what may be changed, and the theme. */

import { fieldAt } from '../../lib/fields.ts';
import type { AnyLinkContent } from '../../lib/link.ts';
import type { Documents } from './documents.ts';
import type { Work } from './work.ts';

export type Theme = 'auto' | 'light' | 'dark';

/** Something other than the work on show, to be passed on as a link. */
export interface Shared {
  content: AnyLinkContent;
  /** A sentence on what the link holds. */
  holds: string;
  /** For a link that is too long. */
  saveFile: () => void;
}

/** Lists name what is allowed, so that a later release's new panel stays out of an old embed. */
export interface EmbedSettings {
  /** Ids of input groups and panels. All, if left out. */
  show?: string[];
  /** Ids of input groups, or JSON Pointers into the instance. All, if left out. */
  editable?: string[];
  theme?: Theme;
  exercise?: boolean;
  /** Plain text. */
  task?: string;
  /** As sliders.ts has them. Their numbers are editable, whatever `editable` says. */
  sliders?: string[];
}

export interface Config {
  /** Ids of panels, input groups and toolbar actions; also `header` and `inputs`. */
  hidden: readonly string[];
  /** Ids of input groups, JSON Pointers into the instance, or `inputs` for all of them. */
  locked: readonly string[];
  /** Ids of input groups or JSON Pointers that stay free in spite of `locked`. */
  unlocked: readonly string[];
  /** Leaves out all that would give the optimum away. */
  concealOptimum: boolean;
  theme: Theme;
  /** The address of the site's folder, which offers the source. Ends with a slash. */
  home: string;
  /** The address of the full calculator, to which links lead. */
  calculator: string;
  /** The address of the manual's folder, if there is one. Ends with a slash. */
  manual?: string;
  /** Whether the page holds the licence and the notices itself. */
  holdsLicences: boolean;
  /** Whether the user may give a number a slider. */
  offersSliders: boolean;
  /** The author's settings, from which the above were made. */
  embed: EmbedSettings | undefined;
  /** Set in an embed alone: the author's work, and the way back to it. */
  start?: Work;
  restart?: () => void;
  /** Where scenarios are kept. Only the site has it, outside a frame. It may throw. */
  storage?: () => Storage;
  /** The user's work in that storage. */
  documents?: Documents;
  /** Opens the site's dialog for a link. */
  share?: (shared: Shared) => void;
}

export const DEFAULT_CONFIG: Config = {
  hidden: [],
  locked: [],
  unlocked: [],
  concealOptimum: false,
  theme: 'auto',
  home: './',
  calculator: './',
  holdsLicences: false,
  offersSliders: false,
  embed: undefined,
};

export const keepsScenarios = ({ storage, restart }: Config) => storage !== undefined && !restart;

const GROUP_OF_PATH: [RegExp, string][] = [
  [/^\/machine.*\/lifetime/, 'lifetime'],
  [/^\/machine/, 'machine'],
  [/^\/crews/, 'crews'],
  [/^\/products\/\d+\/routes/, 'routes'],
  [/^\/products\/\d+\/demand|^\/horizon/, 'demand'],
  [/^\/products/, 'products'],
  [/^\/(method|time_limit|gap)$/, 'solver'],
];

/** The id of the input group that holds the field at `path`. */
export function groupOf(path: string) {
  if (fieldAt(path)?.form?.section === 'rules') return 'rules';
  return GROUP_OF_PATH.find(([pattern]) => pattern.test(path))?.[1] ?? 'general';
}

export const isWithin = (path: string, parent: string) =>
  path === parent || path.startsWith(`${parent}/`);

/** A single machine has two addresses. */
const inLongForm = (path: string) => path.replace(/^\/machine(?=\/|$)/, '/machines/0');

export function isLocked({ locked, unlocked }: Config, path: string) {
  const covers = (name: string) =>
    name === 'inputs' || name === groupOf(path) || isWithin(inLongForm(path), inLongForm(name));
  return locked.some(covers) && !unlocked.some(covers);
}
