/** Stores each edit in its document, soon after it is made and before the page is left. */

import { sameItems } from '../../../lib/lists.ts';
import { DOCUMENT_PREFIX, Documents, type Moment } from '../../state/documents.ts';
import { valueAt } from '../../state/draft.ts';
import { workWithPlan } from '../../state/kept-plan.ts';
import type { Store } from '../../state/store.ts';
import type { Work } from '../../state/work.ts';
import { inOwnFrame } from '../../widgets/frames.ts';

const SAVE_DELAY_MS = 300;

const NEWS = {
  forked: 'Another tab has changed this work too. Both versions are kept, under Open.',
  failed: 'This browser cannot keep your work. Save it as a file.',
};

const studyKind = (work: Work) => valueAt(work, '/view/study/kind');

/** To open or fold a study is to look. To set it is not. */
const adjusts = (before: Work, now: Work) =>
  before.linkedPlan !== now.linkedPlan ||
  (before.view.study !== now.view.study && studyKind(before) === studyKind(now));

export class Autosave {
  readonly documents = new Documents(
    () => localStorage,
    () => this.storeWaiting(),
  );
  /** The work as it last was outside an embed, which is its author's. */
  private moment?: Moment;
  private seen?: { work: Work; plan: unknown[] };
  private timer?: ReturnType<typeof setTimeout>;
  private hasAskedToPersist = false;

  constructor(private readonly store: Store) {}

  start() {
    const { store, documents } = this;
    store.subscribe(() => this.follow());
    this.follow();
    addEventListener('storage', ({ key }) => {
      if (key !== null && !key.startsWith(DOCUMENT_PREFIX)) return;
      documents.read();
      store.changed();
    });
    addEventListener('pagehide', this.storeWaiting);
    document.addEventListener('visibilitychange', this.storeWaiting);
    addEventListener('beforeunload', (event) => {
      this.storeWaiting();
      if (documents.isAtRisk) event.preventDefault();
    });
  }

  private follow() {
    const { work, origin, plan, solving, config } = this.store;
    if (config.restart) return;
    const [before, last] = [this.seen, this.moment];
    this.seen = { work, plan: [plan, solving.stale, solving.running] };
    if (before?.work === work && sameItems(before.plan, this.seen.plan)) return;
    const isSameWork = last?.origin === origin;
    const isWaiting = this.timer !== undefined;
    const moment = {
      work: workWithPlan(this.store),
      origin,
      total: solving.stale ? undefined : plan?.cost.total,
      isAdjusted: isSameWork && ((isWaiting && last.isAdjusted) || adjusts(before!.work, work)),
    };
    this.moment = moment;
    this.timer ??= setTimeout(() => inOwnFrame(this.storeWaiting), SAVE_DELAY_MS);
    if (isSameWork) return;
    if (last && isWaiting) this.write(last);
    this.documents.enter(moment);
  }

  private readonly storeWaiting = () => {
    if (this.timer === undefined || !this.moment) return;
    clearTimeout(this.timer);
    this.timer = undefined;
    this.write(this.moment);
  };

  private write(moment: Moment) {
    const { store, documents } = this;
    const standing = () => [moment.origin.key, documents.standingOf(moment.origin)];
    const before = standing();
    const outcome = documents.save(moment);
    if (outcome === 'stored') this.askToPersist();
    if (sameItems(before, standing())) return;
    if (outcome === 'forked' || outcome === 'failed') store.notify(NEWS[outcome], 'warning');
    else store.changed();
  }

  /** Safari clears other storage after a week without a visit. Only a secure page may ask. */
  private askToPersist() {
    if (isSecureContext && !this.hasAskedToPersist) navigator.storage.persist().catch(() => false);
    this.hasAskedToPersist = true;
  }
}
