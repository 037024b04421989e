/**
 * The user's work as a list of documents, each under a key of its own. A tab writes over a document
 * only as it last saw it. If another tab has changed it since, both are kept.
 */

import { fingerprint } from './fingerprint.ts';
import { readSaved, savedText, type Saved } from './saved.ts';
import { newKey, textsUnder, writeText } from './storage.ts';
import type { Origin, Work } from './work.ts';

export const DOCUMENT_PREFIX = 'lotmaint.document.';
/** A link to an earlier state than these is not known as the user's own, unless it is the first. */
const MOST_STATES = 2000;

export type StoredDocument = Saved & { key: string; edited: string; states: string[] };

/** A piece of work at one moment, with the plan on show. */
export interface Moment {
  work: Work;
  origin: Origin;
  total?: number;
  /** Whether the user has changed what no fingerprint covers: a study's settings, or the plan. */
  isAdjusted?: boolean;
}

const stateOf = ({ states }: StoredDocument) => states.at(-1);

export const isInFile = (document: StoredDocument) => document.filed === stateOf(document);

export const originOf = (document: StoredDocument): Origin => ({
  key: document.key,
  state: stateOf(document),
  filed: document.filed,
});

/** The states that came before, and then the new ones. */
function followedBy(before: string[], ...later: string[]) {
  const all = [...before.filter((one, at) => at === 0 || !later.includes(one)), ...later];
  return all.toSpliced(1, all.length - MOST_STATES);
}

export class Documents {
  /** The one that was edited last comes first. */
  list: StoredDocument[] = [];
  /** How many this version cannot read. They stay in the storage as they are. */
  unreadable = 0;
  /** The work whose last state found no room, and that state. */
  private readonly unstored = new Map<Origin, string>();
  private known = new Map<string, { text: string; saved: ReturnType<typeof readSaved> }>();

  /** `storeWaiting` stores the edits that still wait for it. */
  constructor(
    private readonly storage: () => Storage,
    readonly storeWaiting: () => unknown,
  ) {
    this.read();
  }

  read() {
    this.known = new Map(
      textsUnder(this.storage, DOCUMENT_PREFIX)?.map(([key, text]) => {
        const known = this.known.get(key);
        return [key, known?.text === text ? known : { text, saved: readSaved(text) }];
      }),
    );
    this.list = [...this.known]
      .flatMap(([key, { saved }]) =>
        saved.edited && saved.states ? ({ ...saved, key } as StoredDocument) : [],
      )
      .sort((a, b) => b.edited.localeCompare(a.edited));
    this.unreadable = this.known.size - this.list.length;
  }

  /** The document that now is in this state. */
  holding = (state?: string) => this.list.find((document) => stateOf(document) === state);

  /** The document that was in this state, and has moved on. */
  newerThan = (state = '') =>
    this.list.find((document) => document.states.includes(state) && stateOf(document) !== state);

  documentOf = ({ key }: Origin) => this.list.find((document) => document.key === key);

  /** Whether another tab has changed its document. */
  isBehind(origin: Origin) {
    const document = this.documentOf(origin);
    return document !== undefined && stateOf(document) !== origin.state;
  }

  /** Where the work is kept. Undefined for what has only been looked at. */
  standingOf(origin: Origin) {
    const [document, loose] = [this.documentOf(origin), this.unstored.get(origin)];
    if (loose) return loose === origin.filed ? 'file' : 'nowhere';
    if (!document || this.isBehind(origin)) return undefined;
    return isInFile(document) ? 'file' : 'browser';
  }

  /** Whether closing the page would lose work. */
  get isAtRisk() {
    return [...this.unstored].some(([origin, state]) => origin.filed !== state);
  }

  /** Says whether it worked. */
  put({ key, ...saved }: StoredDocument) {
    const text = savedText(saved);
    const isStored = this.known.get(key)?.text === text || writeText(this.storage, key, text);
    if (isStored) this.known.set(key, { text, saved });
    this.read();
    return isStored;
  }

  remove({ key }: StoredDocument) {
    writeText(this.storage, key);
    this.read();
  }

  /** For work that has just been opened. A file that is in the list already is that document. */
  enter({ work, origin }: Moment) {
    if (origin.state !== undefined) return;
    origin.state = fingerprint(work);
    if (origin.kind !== 'file') return;
    origin.filed = origin.state;
    const known = this.holding(origin.state);
    if (!known) return;
    origin.key = known.key;
    this.put({ ...known, filed: origin.filed });
  }

  /** Writes only what the user has changed, or the solver has improved. */
  save(moment: Moment): 'unchanged' | 'stored' | 'forked' | 'failed' {
    const { work, origin, total } = moment;
    this.read();
    const isBehind = this.isBehind(origin);
    const own = isBehind ? undefined : this.documentOf(origin);
    const state = fingerprint(work);
    const isNew = !origin.key && (origin.kind === 'new' || origin.kind === 'file');
    if (state === origin.state && !isNew && !(own && moment.isAdjusted)) {
      this.unstored.delete(origin);
      if (own) this.keepUp(own, moment);
      return 'unchanged';
    }
    const key = own?.key ?? newKey(DOCUMENT_PREFIX);
    const states = followedBy(own?.states ?? [origin.state ?? state], state);
    const edited = new Date().toISOString();
    if (!this.put({ key, work, edited, states, filed: origin.filed, total })) {
      this.unstored.set(origin, state);
      return 'failed';
    }
    this.unstored.delete(origin);
    Object.assign(origin, { key, state });
    return isBehind ? 'forked' : 'stored';
  }

  /** A plan arrives after its edit, and a longer search may improve on it. */
  private keepUp(document: StoredDocument, { work: { linkedPlan }, total }: Moment) {
    const { work } = document;
    const isBetter =
      linkedPlan?.policy === (work.options.policy ?? 'integrated') &&
      total !== undefined &&
      (total < (document.total ?? Infinity) || work.linkedPlan?.kept === 'searching');
    if (isBetter) this.put({ ...document, work: { ...work, linkedPlan }, total });
  }

  /** `held` is what the file has of the work. It counts only if that is all of it. */
  markSavedInFile(origin: Origin, held: Work) {
    this.storeWaiting();
    const state = fingerprint(held);
    if (state !== (this.unstored.get(origin) ?? origin.state)) return;
    origin.filed = state;
    const document = this.documentOf(origin);
    if (document && stateOf(document) === state) this.put({ ...document, filed: state });
  }

  /** A link that led to a document stays known for as long as it is used. */
  renew(document: StoredDocument, { state = '' }: Origin) {
    const states = followedBy(document.states, state, ...document.states.slice(-1));
    this.put({ ...document, states });
  }
}
