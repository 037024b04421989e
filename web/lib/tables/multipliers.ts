/** The words by which a title or a heading says that its numbers are not single units. */

export type Multiplier = [factor: number, RegExp];

export const MULTIPLIERS: Multiplier[] = [
  [
    1e3,
    /\b(thousands?|tausend|tsd|milliers|migliaia|en miles|k ?(units|pcs))\b|(\(|\bin |\bx ?|')(1[,.]?)?000s?(?![\d,.])|\b000s/i,
  ],
  [1e6, /\b(millions?|millionen|millones|mio)\b/i],
];

export const MONEY_MULTIPLIERS: Multiplier[] = [
  ...MULTIPLIERS,
  [1e3, /\b[kt] ?(\p{Sc}|(eur|usd|gbp|chf)\b)|\p{Sc}(k|000s?)\b/iu],
  [0.01, /(?<!per )\b(cents?|centimes|ct|pence)\b|¢/i],
];
