/** What a cell's style says about its meaning: a date, a percentage, leading zeros, an indent. */

import { readXml } from './xml.ts';

export interface Style {
  date: boolean;
  percent: boolean;
  /** A format such as 000000 or 00-000, which makes a number a code. */
  digits?: string;
  indent: number;
}

const isBuiltInDate = (id: number) =>
  (id >= 14 && id <= 22) ||
  (id >= 27 && id <= 36) ||
  (id >= 45 && id <= 47) ||
  (id >= 50 && id <= 58);

function styleOf(id: number, code: string | undefined): Style {
  if (code === undefined)
    return { date: isBuiltInDate(id), percent: id === 9 || id === 10, indent: 0 };
  const [first = ''] = code
    .slice(0, 255)
    .replace(/"[^"]*"|[\\_*].|\[[^\]]*\]/g, '')
    .split(';');
  const digits = code.replace(/[\\"]/g, '');
  return {
    date: /[dmyhs]/i.test(first) && !/general|standard|[#?]/i.test(first),
    percent: first.includes('%'),
    digits: /^0[0 -]{0,30}0$/.test(digits) ? digits : undefined,
    indent: 0,
  };
}

export function readStyles(xml: string): Style[] {
  const codes = new Map<number, string | undefined>();
  const styles: Style[] = [];
  let list = '';
  readXml(xml, {
    open(name, attribute) {
      if (['numFmts', 'cellXfs', 'cellStyleXfs', 'dxfs'].includes(name)) list = name;
      const id = Number(attribute('numFmtId'));
      if (list === 'numFmts' && name === 'numFmt') codes.set(id, attribute('formatCode'));
      if (list !== 'cellXfs') return;
      if (name === 'xf') styles.push(styleOf(id, codes.get(id)));
      const style = styles.at(-1);
      if (name === 'alignment' && style) style.indent = Number(attribute('indent') ?? 0);
    },
  });
  return styles;
}

/** 417 in the format 00-000 is 00-417. */
export function withDigits(value: number, format: string): string {
  const digits = [...String(value)];
  const shown = [...format].reverse().map((mark) => (mark === '0' ? (digits.pop() ?? '0') : mark));
  return digits.join('') + shown.reverse().join('');
}
