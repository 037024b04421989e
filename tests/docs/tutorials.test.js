/** Follows the tutorials in a browser. Each label and number that they quote must show on the way. */

import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { useSite } from '../browser/support/site.js';
import { planner } from './walks/planner.js';
import { student } from './walks/student.js';

const visit = useSite();

/** What a reader can see, with the values in the boxes. Runs in the page. */
function textOnShow(root) {
  const visible = [...root.querySelectorAll('*')].filter((element) => element.checkVisibility());
  return visible.map((element) => `${element.innerText ?? ''} ${element.value ?? ''}`).join(' ');
}

test.each(Object.entries({ student, planner }))(
  'the tutorial for a %s fits the page',
  async (name, walk) => {
    const page = await visit();
    let seen = '';
    async function look() {
      seen += (await page.locator('.calculator').evaluate(textOnShow)).replace(/\s+/g, ' ');
    }
    await walk(page, { look, picture: look });

    const text = readFileSync(`docs/tutorials/${name}.md`, 'utf8');
    const prose = text.replace(/\]\(.*?\)|^\d\. /gm, '');
    const labels = [...prose.matchAll(/\*\*(.+?)\*\*/g)].map(([, label]) => label);
    const numbersIn = (words) => words.match(/\d+([,.]\d+)*/g);
    const numbers = new Set(numbersIn(seen));
    expect(labels.filter((label) => !seen.includes(label))).toEqual([]);
    expect(numbersIn(prose).filter((number) => !numbers.has(number))).toEqual([]);
  },
);
