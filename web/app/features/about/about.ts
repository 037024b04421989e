/** How it works: the model, its assumptions, and where it and the code come from. */

import { html, nothing } from 'lit';
import { sourceLinks } from '../../common/source-links.ts';
import type { Store } from '../../state/store.ts';
import {
  bracketed,
  equals,
  formula,
  minus,
  numeral,
  op,
  plus,
  sub,
  sumOver,
  symbol,
  word,
} from '../../widgets/math.ts';

const [L, hazard, g] = ['L', 'Λ', 'g'].map(symbol);
const [CPR, TPR, CMR, TMR] = ['CPR', 'TPR', 'CMR', 'TMR'].map(symbol).map(word);
const [z, a, M, C] = ['z', 'a', 'M', 'C'].map((name) => sub(name, 't'));
const [x, y, I, B, d] = ['x', 'y', 'I', 'B', 'd'].map((name) => sub(name, 'pt'));
const one = numeral('1');
const before = (name: string, index: string) => sub(name, `${index}−1`);
const of = (name: string) => sub(name, 'p');

const steps = () =>
  html`<p>
      The horizon <var>H</var> has <var>T</var> periods of length <var>L</var>. A PM at the start of
      period <var>t</var> (<var>z</var> = 1) sets the machine's age <var>a</var> to zero. The
      lifetime's cumulative hazard <var>Λ</var> then gives the expected failures <var>M</var>.
    </p>
    ${formula([a, equals, bracketed(one, minus, z), bracketed(before('a', 't'), plus, L)])}
    ${formula([M, equals, hazard, bracketed(a, plus, L), minus, hazard, bracketed(a)])}
    <p>
      A PM takes the time TPR, and a repair TMR. What is left, if anything, is the capacity
      <var>C</var>.
    </p>
    ${formula([C, equals, g, bracketed(L, minus, TPR, z, minus, TMR, M)])}
    <p>
      Each product <var>p</var> has lots <var>x</var>, and a setup (<var>y</var> = 1) for each. They
      must fit the capacity. Inventory <var>I</var> and backlog <var>B</var> carry the difference
      from demand forward.
    </p>
    ${formula([sumOver('p'), bracketed(of('u'), x, plus, g, of('τ'), y), op('≤'), C])}
    ${formula([I, minus, B, equals], [before('I', 'p,t'), minus, before('B', 'p,t')], [plus, x, minus, d])}
    <p>
      The integrated plan chooses all PMs and lots together, at the least expected cost. A PM costs
      CPR, a repair CMR, and a setup Set.
    </p>
    ${formula(
      [op('min'), sumOver('t'), bracketed(CPR, z, plus, CMR, M)],
      [
        plus,
        sumOver('p,t'),
        bracketed(of('π'), x, plus, word(of('Set')), y, plus, of('h'), I, plus, of('b'), B),
      ],
    )}`;

const plantSteps = () =>
  html`<h3>Beyond the article</h3>
    <ul>
      <li>
        Each machine has its own lots, setups and capacity, and all share the stock. Its running
        time <var>R</var> takes the place of <var>L</var>, so it ages only while it runs.
      </li>
      <li>
        A service multiplies the age by the share that it keeps. A PM or a service takes a crew.
      </li>
      <li>
        Components fail independently. Those of a stage add their rates, and the slowest stage sets
        the machine's. Capacity is the running time times the mean of that rate.
      </li>
      <li>Overtime adds capacity at the machine's rate, with no failures and no ageing.</li>
    </ul>`;

export const aboutView = (store: Store) =>
  html`<div class="prose">
    <p>
      One machine makes several products, and fails more often as it ages. Preventive maintenance
      (PM) makes it as good as new, but costs money and time. So the best time for a PM depends on
      when the capacity is needed, and the best lots depend on the PMs.
    </p>
    ${steps()} ${store.answer?.description.format === 2 ? plantSteps() : nothing}
    <h3>Assumptions</h3>
    <ul>
      <li>Demand is known, and due at each period's end.</li>
      <li>A failure gets a minimal repair, which leaves the age as it was.</li>
      <li>The machine ages through all its running time, whether it produces or not.</li>
      <li>
        A PM is possible only at a period's start. Without a starting age, the plan opens with one.
      </li>
      <li>Failures and capacity are expected values. A real period may have more or less.</li>
      <li>Backlog left at the end is charged once, unless you forbid it.</li>
    </ul>
    <h3>Source</h3>
    <p>
      The model is that of M.-C. Fitouhi and M. Nourelfath,
      <a href="https://doi.org/10.1016/j.ijpe.2011.12.021" target="_blank" rel="noreferrer"
        >“Integrating noncyclical preventive maintenance scheduling and production planning for a
        single machine”</a
      >, <i>International Journal of Production Economics</i>, 2012.
    </p>
    <p>
      lotmaint is free software under the GNU General Public License, version 3 or later, with no
      warranty. It includes GLPK. It solves in your browser, and your data stays there.
    </p>
    <p>${sourceLinks(store)}</p>
  </div>`;
