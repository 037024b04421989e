/** The headings that people give their rows and columns, in the main European languages. */

import { cached } from './cells.ts';

/** Lower case without accents, punctuation or a unit in brackets. */
export const wordKey = cached((text) =>
  text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .normalize('NFC')
    .replace(/([a-z])([A-Z][a-z])/g, '$1 $2')
    .toLowerCase()
    .replace(/(?<=\S)\s*[([][^)\]]{0,40}[)\]]/g, '')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim(),
);

/** A test for a heading that is, as a whole, one of these patterns. */
export function oneOf(...patterns: string[]): (text: string) => boolean {
  const pattern = new RegExp(`^(?:${patterns.join('|')})$`);
  return (text) => text.length < 80 && pattern.test(wordKey(text));
}

const TOTAL =
  '(grand |sub ?|sous )?totals?|sum|(zwischen|end)?summe|gesamt(summe|ergebnis)?|insgesamt|' +
  '(eind|sub)?totaal|(sub)?totale|totalt|somme|suma|summa|soma|razem|celkem|toplam|yhteensa|' +
  '(overall )?result|ergebnis|resultat|average|avg|итого|всего|合计|总计|小计|合計|総計|小計';

export const mentions = (words: string) => oneOf(`(.* )?(${words})( .*)?`);

/** It spares a table's many codes and dates the slower tests. */
export const hasWord = (text: string) => /[a-z]{3}|[^ -~]/i.test(text);

export const isTotalWord = oneOf(
  `(${TOTAL})( (demand|units|quantity|qty|general|generale|geral|complessivo|koncowa|result|all|year|\\d{4}))?`,
  'all (products|items)|(grand )?total (sum|count) of .*',
);

const hasTotalWord = mentions(TOTAL);
/** A pivot table's name for what it measures. */
const isCaption = oneOf('(sum of|summe von|somme de|suma de) .*');

/** "Bolts total" may be a subtotal, but "Total Care" may be a product. */
export const mentionsTotal = (text: string) =>
  hasWord(text) && hasTotalWord(text) && !isCaption(text);

const speaksOfTotal = cached((text) => mentionsTotal(text) || isTotalWord(text));
export const mayBeTotal = (text: string) =>
  text[0] === '*' || (hasWord(text) && speaksOfTotal(text));

export const isUnitWord = oneOf(
  '(in )?(units?|pcs?|pieces|ea|each|stk|stuck|kg|g|t|tonnes|l|litres|m|h|hours|eur|usd|gbp|chf)( .*)?',
  'text|number|date|',
);

export const isYes = oneOf('yes|y|true|1|x|ja|j|wahr|oui|si|sim');
export const isNo = oneOf('no|n|false|0|nein|falsch|non|nao|nee');

export const NEVER_LATE = 'never late';
export const isNeverLate = oneOf('never( (late|below))?|none|null|no|not allowed|forbidden');

/** `pm_cost` as a planner reads it: "PM cost". */
export function fieldLabel(field: string): string {
  const words = field
    .replace('$', '')
    .replaceAll('_', ' ')
    .replace(/\bpm\b/, 'PM');
  return words.charAt(0).toUpperCase() + words.slice(1);
}
