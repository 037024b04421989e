/** The locale in which the page writes numbers. */

export const LOCALE = new Intl.NumberFormat().resolvedOptions().locale;
