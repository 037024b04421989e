/** The dialog for a table: its mapping on one side, and what comes of it on the other. */

import { html, nothing } from 'lit';
import type { PlantInstance } from '../../../lib/instance.ts';
import type { TableKind } from '../../../lib/tables/options.ts';
import type { Reply, Said, TableView } from '../../../lib/tables/session.ts';
import type { TableSource } from '../../../lib/tables/source.ts';
import type { Store } from '../../state/store.ts';
import type { Dialog } from '../../widgets/dialog.ts';
import { fillFrame, inOwnFrame } from '../../widgets/frames.ts';
import { notice } from '../../widgets/pieces.ts';
import { fitResult, observationForm } from './fit.ts';
import { mappingView, menu, type Change } from './mapping-view.ts';
import { recalled, remember } from './memory.ts';
import { importResult } from './preview.ts';
import { TableReader } from './reader.ts';
import { showStep, type Step } from './step-dialog.ts';
import { faultsOf, faultsView, questionView, type Attempt } from './steps.ts';

/** A source that is read within this time shows no progress. */
const QUIET_MS = 200;
/** A larger file is sure to take longer. */
const SLOW_BYTES = 500_000;

const KINDS: [TableKind | '', string][] = [
  ['', 'What it seems to be'],
  ['demand', 'Demand'],
  ['products', 'Product costs'],
  ['machines', 'Machines'],
  ['services', 'Services'],
  ['routes', 'Routes'],
  ['calendar', 'A calendar'],
  ['log', 'A failure log'],
];

function countsOf({ log, imported }: Reply, { kind }: TableView) {
  if (kind === 'log') return log?.counts;
  if (kind === 'demand' || kind === 'products') return imported?.[kind]?.counts;
  return imported?.plant?.find((table) => table.kind === kind)?.counts;
}

class TableDialog {
  private readonly reader: TableReader;
  /** What was said at each turn, so that Back can take one away. */
  private readonly history: Said[];
  private reply?: Reply;
  private result?: Step;
  private share = 0;
  private busy = false;
  private shown?: Dialog;
  private wasRecalled = false;

  constructor(
    private readonly store: Store,
    private readonly source: TableSource,
    private readonly name: string,
    kind?: TableKind,
  ) {
    this.history = [{ kind, options: {} }];
    this.shown = store.screen.dialog;
    this.reader = new TableReader(source, (share) => {
      this.share = share;
      store.changed();
    });
  }

  private get said(): Said {
    return this.history.at(-1) ?? { options: {} };
  }

  /** The user has not closed the dialog, nor gone on to something else. */
  private get isWanted() {
    return this.store.screen.dialog === this.shown;
  }

  async start() {
    const stop = this.store.subscribe(() =>
      // One step's dialog gives way to the next before `shown` knows of it.
      queueMicrotask(() => {
        if (this.isWanted) return;
        this.reader.close();
        stop();
      }),
    );
    if (this.source instanceof Blob && this.source.size > SLOW_BYTES) {
      // Opening a modal dialog restyles the whole page, which is quicker before the reader starts.
      this.show();
      fillFrame();
      await new Promise<void>((resolve) => inOwnFrame(resolve));
    } else setTimeout(() => this.isWanted && !this.reply && this.show(), QUIET_MS);
    await this.read(true, recalled());
  }

  private show() {
    const isLog = this.said.kind === 'log' || this.reply?.views[0]?.kind === 'log';
    const back = { label: 'Back', run: () => this.say(undefined, true) };
    const ending = () =>
      (this.result?.buttons ?? []).map((one) => ({
        ...one,
        disabled: this.busy,
        run: (event: Event) => {
          if (this.reply?.headings) remember(this.reply.headings, this.said);
          return one.run(event);
        },
      }));
    this.shown = showStep(
      this.store,
      isLog ? `Lifetime from ${this.name}` : `Import ${this.name}`,
      {
        wide: this.reply && !this.reply.faults,
        content: () => this.content(),
        buttons: () => [...(this.history.length > 1 ? [back] : []), ...ending()],
      },
      this,
    );
  }

  /** `anew` is for a control that goes with the change, so that the dialog must take the focus. */
  private say(said: Said | undefined, anew: boolean) {
    if (said) this.history.push(said);
    else this.history.pop();
    if (!this.busy) void this.read(anew);
  }

  private readonly attempt = (): Attempt => ({
    options: this.said.options,
    retry: (more) => this.say({ ...this.said, options: { ...this.said.options, ...more } }, true),
    adjust: (more) => this.change((options) => ({ ...options, ...more })),
  });

  private readonly change: Change = (edit) =>
    this.say({ ...this.said, options: edit(this.said.options) }, false);

  private async read(anew: boolean, memory?: ReturnType<typeof recalled>) {
    const { store, said, name, source } = this;
    [this.busy, this.share] = [true, 0];
    store.changed();
    let reply: Reply = { said, sheets: [], views: [] };
    let result: Step | undefined;
    try {
      // The merge only moves the draft's values, so it does no harm if some are still at fault.
      reply = await this.reader.read({ instance: store.instance as PlantInstance, said, memory });
      if (reply.recalled) this.history.push(reply.said);
      this.wasRecalled ||= reply.recalled === true;
      if (reply.imported)
        result = await importResult(store, reply.imported, { name, source }, this.attempt);
      if (reply.log) result = await fitResult(store, reply.log, this.attempt);
    } catch (error) {
      reply = { ...reply, faults: faultsOf(error) };
    }
    if (!this.isWanted) return;
    // More was said meanwhile.
    if (this.said !== (reply.recalled ? reply.said : said)) return void this.read(anew);
    const isFirst = !this.reply;
    [this.reply, this.result, this.busy] = [reply, result, false];
    // The rows of a large result wait for the next frame.
    fillFrame();
    if (anew || isFirst) this.show();
    else store.changed();
  }

  private settings({ sheets, views }: Reply) {
    const { options, kind = options.kind ?? '' } = this.said;
    const main = views.find(({ side }) => !side);
    const setKind = (next: TableKind | '') =>
      this.say({ kind: next || undefined, options: { encoding: options.encoding } }, false);
    const key = main?.kind === 'products' ? 'products_sheet' : 'sheet';
    const setSheet = (sheet: string) => this.change(({ encoding }) => ({ encoding, [key]: sheet }));
    return html`<div class="tools">
      ${menu('table-kind', 'Read as', kind, KINDS, setKind)}
      ${
        sheets.length > 1 && main && !options.all_sheets
          ? menu(
              'table-sheet',
              'Sheet',
              main.sheet,
              sheets.map((sheet) => [sheet, sheet]),
              setSheet,
            )
          : nothing
      }
    </div>`;
  }

  private outcome({ question, faults, views }: Reply) {
    if (question) {
      const each = {
        label: 'Each of them, fitted on its own',
        options: { machine: 'each' },
        flag: '',
      };
      return questionView(
        {
          ...question,
          choices: [...question.choices, ...(question.code === 'machine' ? [each] : [])],
        },
        this.attempt(),
      );
    }
    if (faults)
      return faultsView(
        faults,
        views[0]?.kind === 'log' ? observationForm(this.attempt(), views[0].mapping) : nothing,
      );
    return this.result?.content();
  }

  private content() {
    const { reply, busy, history } = this;
    const progress = html`<progress aria-label="Reading" .value=${this.share}></progress>`;
    if (!reply) return html`<p class="reading">Reading… ${progress}</p>`;
    const forget = {
      label: 'Start over',
      run: () => ((history.length = 2), this.say(undefined, true)),
    };
    const isRecalled = this.wasRecalled && history.length > 1;
    if (!isRecalled) this.wasRecalled = false;
    return html`<div class="table-import ${reply.views.length ? 'mapped' : ''}" aria-busy=${busy}>
      <div class="outcome">
        ${isRecalled ? notice('info', 'Read like the last file with these headings.', forget) : nothing}
        ${this.outcome(reply)}
      </div>
      <div class="source">
        ${reply.sheets.length || reply.headings !== undefined ? this.settings(reply) : nothing}
        ${reply.views.map((view, index) => mappingView(view, index, countsOf(reply, view), this.change))}
      </div>
      ${busy ? progress : nothing}
    </div>`;
  }
}

/** `name` is what the dialog calls the source. */
export const openTable = (store: Store, source: TableSource, name: string, kind?: TableKind) =>
  new TableDialog(store, source, name, kind).start();
