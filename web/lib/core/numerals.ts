/** The numbers in the core's messages, as a locale writes them. */

/** Between these, a number is written out in full. */
const [SMALLEST, LARGEST] = [1e-4, 1e15];

/** Each format is made once, since a plan may break thousands of rules. */
export function numeralsOf(locale: string) {
  const formats = new Map<string, Intl.NumberFormat>();
  return (number: number, maximumSignificantDigits: number) => {
    const size = Math.abs(number);
    const notation = size === 0 || (size >= SMALLEST && size < LARGEST) ? 'standard' : 'scientific';
    const key = notation + maximumSignificantDigits;
    const format =
      formats.get(key) ?? new Intl.NumberFormat(locale, { notation, maximumSignificantDigits });
    formats.set(key, format);
    return format.format(number);
  };
}
