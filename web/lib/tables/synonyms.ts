/** The headings that people give the fields of an instance. A field's own name needs none. */

import { PRODUCT_COLUMN_FIELDS, type Field, type ProductColumn } from '../fields.ts';
import { unitNamed, type TimeUnit } from '../time/units.ts';
import { cached } from './cells.ts';
import { oneOf, wordKey } from './words.ts';

const SYNONYMS = new Map(
  Object.entries({
    holding_cost: oneOf(
      '(unit )?((inventory|stock) )?(holding|carrying|carry|storage)( costs?)?|inventory costs?',
      'lager(haltungs)?kosten(satz)?|couts? de (stockage|possession)|voorraadkosten',
      'cost[eo] (de|di) (almacenamiento|almacenaje|mantener|mantenimento)|custo de (estocagem|armazenagem)',
    ),
    backorder_cost: oneOf(
      '(unit )?(back ?order(ing)?|backlog(ging)?|shortage|stock ?out|penalty)( (costs?|penalty))?',
      'late (costs?|penalty)|fehlmengenkosten|couts? de (rupture|retard)|cost[eo] de (faltante|ruptura)',
    ),
    setup_cost: oneOf(
      '(set ?up|change ?over)( costs?)?|(fixed|(re)?order(ing)?|fixed order(ing)?) costs?|costs? per (setup|order)',
      'rustkosten|bestellkosten|omstelkosten|couts? de (lancement|reglage|commande)',
      'c[ou]st[eo] (de|di) (preparacion|preparacao|pedido|setup)',
    ),
    unit_cost: oneOf(
      '(unit|(unit )?(production|variable|manufacturing)|standard|std) costs?|costs? per (unit|piece)',
      'stuckkosten|herstellkosten|cout unitaire|c[ou]st[eo] unitario|kostprijs',
    ),
    initial_inventory: oneOf(
      '((initial|opening|starting|start|beginning|begin|current) )?(inventory|stock)( (at (the )?start|qty|quantity|level))?',
      '((stock|inventory|qty|quantity) )?on ?hand( (qty|quantity|inventory|stock))?|opening (qty|balance)',
      '(anfangs|lager)?bestand|(begin)?voorraad|(stock|inventario|estoque) ini[tc]ial|giacenza( iniziale)?',
    ),
    capacity_use: oneOf('capacity (use|usage|per unit|consumption)|kapazitatsbedarf'),
    setup_time: oneOf(
      '(set ?up|change ?over) time|rustzeit|omsteltijd|temps de reglage|tiempo de preparacion',
    ),
  }),
);

/** Words that qualify an amount without changing what it is an amount of. */
const QUALIFIER =
  /^(annual|yearly|monthly|weekly|daily) |( (per|in|pro|par|por|and|je))?( (unit|item|piece|stuck|period|setup|order|lot|batch|run|eur|usd|gbp|chf|1?0+|year|yr|annum|jahr|quarter|month|mo|monat|week|wk|woche|day|hours?|hrs?|h|minutes?|mins?|days|weeks))$/;

/** The field that a heading names, among these. */
function fieldAmong(fields: Field[]): (heading: string) => Field | undefined {
  const keys = new Map(fields.map((field) => [wordKey(field.name), field]));
  return cached((heading) => {
    for (
      let key = wordKey(heading.slice(0, 100)), longer = '';
      key !== longer;
      [key, longer] = [key.replace(QUALIFIER, ''), key]
    ) {
      const field = keys.get(key) ?? fields.find(({ name }) => SYNONYMS.get(name)?.(key));
      if (field) return field;
    }
    return undefined;
  });
}

const amongProducts = fieldAmong(PRODUCT_COLUMN_FIELDS);
export const productField = (heading: string) =>
  amongProducts(heading)?.name as ProductColumn | undefined;

/** The unit of time that a heading names, as in "Setup time (min)" or "Annual holding cost". */
export function headingUnit(heading: string): TimeUnit | undefined {
  const words = heading.replace(/\bp\. ?a\b/i, 'year').split(/\P{L}+/u);
  return words.map(unitNamed).findLast(Boolean);
}
