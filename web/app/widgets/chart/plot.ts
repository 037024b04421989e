/** The part of Observable Plot that the charts use. It loads after the first result. */

export { axisX, barX, dot, line, plot, rect, ruleX, ruleY, text } from '@observablehq/plot';
export { saveChart } from './standalone.ts';
