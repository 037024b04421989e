/** The base of widgets that draw only what fits, and so must hear when their size changes. */

import { LitElement } from 'lit';

export abstract class ResizingElement extends LitElement {
  private readonly resizes = new ResizeObserver(([entry]) => {
    if (entry) this.resized(entry.contentRect.width);
  });

  protected abstract resized(width: number): void;

  /** Renders into the calculator's shadow root, and so shares its styles. */
  protected override createRenderRoot() {
    return this;
  }

  override connectedCallback() {
    super.connectedCallback();
    this.resizes.observe(this);
  }

  override disconnectedCallback() {
    super.disconnectedCallback();
    this.resizes.disconnect();
  }
}
