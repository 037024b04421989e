/** A chart with its legend, drawn by Plot out of the way of typing, and saved as SVG or PNG. */

import type { PlotOptions } from '@observablehq/plot';
import { html, LitElement, nothing, type PropertyValues } from 'lit';
import { property, state } from 'lit/decorators.js';
import { sameItems } from '../../../lib/lists.ts';
import { define } from '../define.ts';
import { styled } from '../directives.ts';
import { inOwnFrame } from '../frames.ts';
import { button } from '../pieces.ts';
import { MARGINS } from './axes.ts';
import { swatch, type LegendItem } from './legend.ts';
import type * as PlotModule from './plot.ts';

export type Plot = typeof PlotModule;

export interface ChartSpec {
  title: string;
  /** What the chart shows, for those who cannot see it. */
  description: string;
  height: number;
  legend?: LegendItem[];
  /** Shown in the legend's place. */
  caption?: unknown;
  /** A lesser height, for paper. */
  paperHeight?: number;
  /** How many periods lie across it, between the usual margins. */
  periods?: number;
  /** The chart is drawn again only when one of these changes. */
  inputs: readonly unknown[];
  /** Colours are CSS variables, such as `var(--accent)`, so that they follow the theme. */
  draw(plot: Plot, width: number): PlotOptions;
}

/** Lets the numbers reach the screen first, and lets fast typing skip drawings. */
const DRAW_DELAY_MS = 40;

/** Once one chart has loaded it, all can draw at once, as printing needs. */
let plot: Plot | undefined;

/** Plot's download gives way to a page's first answer, unless that takes long. */
const YIELDS_UNTIL = performance.now() + 2000;

/** In pixels. The report's style sheet may set `--print-width` to less. */
const PRINT_WIDTH = 960;

/** Paper gets a drawing of its own width, since a wider one would shrink, and its type with it. */
let isPrinting = false;
addEventListener('beforeprint', () => (isPrinting = true));
addEventListener('afterprint', () => (isPrinting = false));

/** See period-mark.ts. */
const trackView = (periods: number) =>
  html`<div
    class="period-track"
    data-periods=${periods}
    ${styled({ '--periods': String(periods), inset: `0 ${MARGINS.marginRight}px 0 ${MARGINS.marginLeft}px` })}
  ></div>`;

class Chart extends LitElement {
  @property({ attribute: false }) spec!: ChartSpec;
  @state() private failed = false;

  private drawn?: readonly unknown[];
  /** A drawing that is not yet on show. */
  private built?: Element;
  private inView = false;
  private timer?: ReturnType<typeof setTimeout>;
  private readonly resizes = new ResizeObserver(() => this.schedule());
  private readonly sightings = new IntersectionObserver(
    (entries) => {
      this.inView = entries.at(-1)?.isIntersecting ?? false;
      this.schedule();
    },
    { rootMargin: '200px' },
  );

  protected override createRenderRoot() {
    return this;
  }

  override connectedCallback() {
    super.connectedCallback();
    this.resizes.observe(this);
    this.sightings.observe(this);
    addEventListener('beforeprint', this.draw);
    addEventListener('afterprint', this.draw);
  }

  override disconnectedCallback() {
    super.disconnectedCallback();
    this.resizes.disconnect();
    this.sightings.disconnect();
    removeEventListener('beforeprint', this.draw);
    removeEventListener('afterprint', this.draw);
    clearTimeout(this.timer);
  }

  protected override updated(changed: PropertyValues<this>) {
    if (isPrinting) this.draw();
    else if (!sameItems(changed.get('spec')?.inputs, this.spec.inputs)) this.schedule();
  }

  /** Charts out of view wait longer, so that they are drawn only in a pause. */
  private schedule() {
    clearTimeout(this.timer);
    const delay = DRAW_DELAY_MS * (this.inView ? 1 : 12);
    this.timer = setTimeout(() => {
      if (this.givesWay) this.schedule();
      else if (plot) inOwnFrame(this.drawInTwoFrames);
      else void this.load();
    }, delay);
  }

  private get givesWay() {
    const isNeedless = plot ? !this.inView : performance.now() < YIELDS_UNTIL;
    return isNeedless && this.closest('[data-state="solving"]') !== null;
  }

  private async load() {
    try {
      plot ??= await import('./plot.ts');
      this.schedule();
    } catch {
      this.failed = true;
    }
  }

  private readonly draw = () => {
    this.build();
    this.show();
  };

  private readonly drawInTwoFrames = () => {
    this.build();
    if (this.built) inOwnFrame(this.show);
  };

  private readonly show = () => {
    if (this.built) this.querySelector('.canvas')?.replaceChildren(this.built);
    this.built = undefined;
  };

  private build() {
    const { spec } = this;
    const printWidth = () => Number(getComputedStyle(this).getPropertyValue('--print-width'));
    const width = isPrinting ? printWidth() || PRINT_WIDTH : this.clientWidth;
    const height = (isPrinting && spec.paperHeight) || spec.height;
    const inputs = [width, height, ...spec.inputs];
    if (!plot || width === 0 || sameItems(this.drawn, inputs)) return;
    this.drawn = inputs;

    const svg = plot.plot({ width, height, ...spec.draw(plot, width) });
    // A strict CSP would block Plot's <style> on entering the page. Our sheet has its rules.
    svg.querySelector('style')?.remove();
    for (const part of svg.querySelectorAll('[aria-label]')) part.removeAttribute('aria-label');
    svg.setAttribute('role', 'img');
    svg.setAttribute('aria-label', spec.description);
    this.built = svg;
  }

  private async save(kind: 'svg' | 'png') {
    await this.load();
    this.draw();
    await plot?.saveChart(this, this.spec.title, kind);
  }

  protected override render() {
    const { title, height, legend = [], caption, periods } = this.spec;
    return html`<div class="chart-head">
        <div class="legend">
          ${caption}
          ${legend.map((item) => html`<span class="key">${swatch(item)}${item.label}</span>`)}
        </div>
        <div class="chart-files">
          ${(['svg', 'png'] as const).map((kind) =>
            button({
              label: kind.toUpperCase(),
              name: `Save as ${kind.toUpperCase()}: ${title}`,
              icon: kind === 'svg' ? 'download' : undefined,
              look: 'quiet',
              run: () => this.save(kind),
            }),
          )}
        </div>
      </div>
      ${this.failed ? html`<p class="help">The chart could not be loaded. Reload the page.</p>` : nothing}
      <div class="plot">
        <div class="canvas" ${styled({ '--height': `${height}px` })}></div>
        ${periods ? trackView(periods) : nothing}
      </div>`;
  }
}

define('lotmaint-chart', Chart);

export const chartView = (spec: ChartSpec) => html`<lotmaint-chart .spec=${spec}></lotmaint-chart>`;
