/** The headings that people give their rows and columns, in the main European languages. */

/** Lower case without accents, punctuation or a unit in brackets. */
export function wordKey(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/([a-z])([A-Z][a-z])/g, '$1 $2')
    .toLowerCase()
    .replace(/(?<=\S)\s*[([][^)\]]{0,40}[)\]]/g, '')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
}

/** A test for a heading that is, as a whole, one of these patterns. */
export function oneOf(...patterns: string[]): (text: string) => boolean {
  const pattern = new RegExp(`^(?:${patterns.join('|')})$`);
  return (text) => text.length < 80 && pattern.test(wordKey(text));
}

export const isProductWord = oneOf(
  '(products?|items?|sku|articles?|part|material|artikel|produkt|produit|producto|prodotto|produto)' +
    '( ?(name|id|code|no|nr|number|nummer))?',
  'name|articulo|bezeichnung',
);

export const isPeriodWord = oneOf(
  '((due|delivery|order|ship|calendar|fiscal|time) )?(period|month|week|day|date|quarter)s?' +
    '( (name|no|nr|number|start|starting|ending|commencing|of))?',
  'periode|periodo|monat|woche|kw|datum|tag|mois|semaine|jour|mes|mese|semana|fecha|data|maand',
  'time|t|bucket|due|when',
);

export const isYearWord = oneOf('year|jahr|annee|ano|anno|jaar');

export const isQuantityWord = oneOf(
  '((order|ordered|demand|forecast|sales|total) )?(quantity|qty|demand|units)',
  'forecast|amount|volume|orders|sales|value|pieces|pcs',
  'menge|bedarf|nachfrage|anzahl|quantite|demande|cantidad|demanda|quantita|aantal',
);

const TOTAL =
  '(grand |sub ?)?totals?|sum|summe|gesamt(summe|ergebnis)?|totaal|totale|somme|suma|average|avg';

export const isTotalWord = oneOf(
  `(${TOTAL})( (demand|units|quantity|qty|general|result|all|year|\\d{4}))?`,
  'all products',
);

/** "Bolts total" may be a subtotal, but "Total Care" may be a product. */
export const mentionsTotal = oneOf(`(.* )?(${TOTAL})( .*)?`);

export const isUnitWord = oneOf(
  '(in )?(units?|pcs?|pieces|ea|each|stk|stuck|kg|g|t|tonnes|l|litres|m|h|hours|eur|usd|gbp|chf)( .*)?',
  'text|number|date|',
);

const COSTS = '( costs?)?( (per |in )?(unit|period|month|week|setup|lot|eur|usd|gbp|chf))*';

/** The product's fields that a table can give. */
const PRODUCT_FIELDS = {
  holding_cost: oneOf(
    `(inventory )?(holding|carrying|storage)${COSTS}`,
    'inventory costs?|lagerkosten',
  ),
  backorder_cost: oneOf(
    `(back ?order|backlog|shortage|penalty)${COSTS}`,
    'late costs?|fehlmengenkosten',
  ),
  setup_cost: oneOf(`(set ?up|changeover)${COSTS}`, 'fixed costs?|rustkosten'),
  unit_cost: oneOf(`(unit|production|variable) cost${COSTS}`, 'costs? per unit|stuckkosten'),
  initial_inventory: oneOf(
    '((initial|opening|starting|start) )?(inventory|stock)( at (the )?start)?',
    '(stock )?on hand|(anfangs)?bestand',
  ),
  capacity_use: oneOf('capacity (use|usage|per unit|use per unit)|kapazitatsbedarf'),
  setup_time: oneOf('(set ?up|changeover) time|rustzeit'),
};

export type ProductField = keyof typeof PRODUCT_FIELDS;
const PRODUCT_FIELD_NAMES = Object.keys(PRODUCT_FIELDS) as ProductField[];

export function productField(heading: string): ProductField | undefined {
  return PRODUCT_FIELD_NAMES.find((field) => PRODUCT_FIELDS[field](heading));
}

export const NEVER_LATE = 'never late';
export const isNeverLate = oneOf('never( late)?|none|null|no|not allowed|forbidden');

/** `pm_cost` as a planner reads it: "PM cost". */
export function fieldLabel(field: string): string {
  const words = field
    .replace('$', '')
    .replaceAll('_', ' ')
    .replace(/\bpm\b/, 'PM');
  return words.charAt(0).toUpperCase() + words.slice(1);
}
