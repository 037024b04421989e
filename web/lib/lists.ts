/** Whether two lists hold the very same items, which tells that nothing has changed. */
export const sameItems = (a: readonly unknown[] | undefined, b: readonly unknown[]) =>
  a?.length === b.length && a.every((item, index) => Object.is(item, b[index]));

export const sum = (values: readonly number[]) => values.reduce((total, one) => total + one, 0);
