/** The menu that copies a table, whole, for a spreadsheet or a document. */

import { html, LitElement, nothing } from 'lit';
import { property, state } from 'lit/decorators.js';
import { formatTable, type TableFormat } from '../../../lib/tables/plain.ts';
import { define } from '../define.ts';
import { focusedOnce } from '../directives.ts';
import { button } from '../pieces.ts';
import { LOCAL_DECIMAL } from '../typed.ts';
import type { Cell, TableModel } from './model.ts';

const FORMATS: [TableFormat, string][] = [
  ['tsv', 'For a spreadsheet'],
  ['markdown', 'As Markdown'],
  ['latex', 'As LaTeX'],
];

const CONFIRM_MS = 2500;

/** A spreadsheet gets every digit, with the decimal mark that it expects; a document, those on show. */
function tableText({ head, rows, foot, styles }: TableModel, format: TableFormat) {
  const all = foot ? [...rows, foot] : rows;
  if (format === 'tsv') return formatTable({ head, rows: all }, format, { decimal: LOCAL_DECIMAL });
  const asShown = (cell: Cell, column: number) => {
    const style = styles?.[column];
    return typeof cell === 'number' && typeof style === 'number' ? +cell.toFixed(style) : cell;
  };
  return formatTable({ head, rows: all.map((row) => row.map(asShown)) }, format);
}

class CopyMenu extends LitElement {
  @property({ attribute: false }) table!: TableModel;
  @state() private open = false;
  @state() private copied = false;
  /** The text that the clipboard would not take. */
  @state() private refused?: string;

  constructor() {
    super();
    this.addEventListener('keydown', (event) => {
      if (event.key !== 'Escape' || !this.open) return;
      // Else a dialog around the table would close too.
      event.preventDefault();
      this.leave();
    });
    this.addEventListener('focusout', ({ relatedTarget }) => {
      if (!this.contains(relatedTarget as Node | null)) this.open = false;
    });
  }

  protected override createRenderRoot() {
    return this;
  }

  private get opener() {
    return this.querySelector('button');
  }

  private leave() {
    this.opener?.focus();
    this.open = false;
  }

  private toggle() {
    this.opener?.focus();
    this.refused = undefined;
    this.open = !this.open;
  }

  private async copy(format: TableFormat) {
    const text = tableText(this.table, format);
    this.opener?.focus();
    try {
      await navigator.clipboard.writeText(text);
    } catch {
      // Plain HTTP has no clipboard, and a frame may be denied it.
      this.refused = text;
      return;
    }
    this.open = false;
    this.copied = true;
    setTimeout(() => (this.copied = false), CONFIRM_MS);
  }

  private menu() {
    if (this.refused === undefined) {
      // Safari does not focus a clicked button, and the menu would close before the click.
      const keepFocus = (event: Event) => event.preventDefault();
      return html`<div class="copy-menu" @mousedown=${keepFocus}>
        ${FORMATS.map(([format, label]) =>
          button({ label, look: 'quiet', run: () => this.copy(format) }),
        )}
      </div>`;
    }
    return html`<div class="copy-menu">
      <label>
        The browser keeps this page from the clipboard. Copy the text yourself:
        <textarea
          class="text-area"
          rows="5"
          readonly
          .value=${this.refused}
          @focus=${(event: Event) => (event.target as HTMLTextAreaElement).select()}
          ${focusedOnce()}
        ></textarea>
      </label>
    </div>`;
  }

  protected override render() {
    const label = this.copied ? 'Copied' : 'Copy';
    return html`${button({
        label,
        name: `${label} table: ${this.table.title}`,
        icon: this.copied ? 'check' : 'copy',
        look: 'quiet',
        expanded: this.open,
        run: () => this.toggle(),
      })}
      ${this.open ? this.menu() : nothing}
      <span class="unseen" aria-live="polite">${this.copied ? 'Copied.' : nothing}</span>`;
  }
}

define('lotmaint-copy', CopyMenu);

export const copyMenu = (table: TableModel) =>
  html`<lotmaint-copy .table=${table}></lotmaint-copy>`;
