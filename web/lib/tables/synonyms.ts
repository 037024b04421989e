/** The headings that people give the fields of an instance. A field's own name needs none. */

import { type Field } from '../fields.ts';
import { unitNamed, type TimeUnit } from '../time/units.ts';
import { cached } from './cells.ts';
import { PRODUCT_FIELDS, type ProductField } from './fields.ts';
import { CALENDAR, meaningOf } from './mapping/lexicon.ts';
import { oneOf, wordKey } from './words.ts';

const SYNONYMS = new Map(
  Object.entries({
    holding_cost: oneOf(
      '(unit )?((inventory|stock) )?(holding|carrying|carry|storage)( costs?)?|inventory costs?|costs? of (holding|carrying)',
      'lager(haltungs)?kosten(satz)?|couts? de (stockage|possession)|voorraadkosten',
      'cost[eo] (de|di) (almacenamiento|almacenaje|mantener|mantenimento)|custo de (estocagem|armazenagem)',
    ),
    backorder_cost: oneOf(
      '(unit )?(back ?order(ing)?|backlog(ging)?|shortage|stock ?out|penalty)( (costs?|penalty))?',
      'late (costs?|penalty)|fehlmengenkosten|couts? de (rupture|retard)|cost[eo] de (faltante|ruptura)',
    ),
    setup_cost: oneOf(
      '(set ?up|change ?over)( costs?)?|(fixed|(re)?order(ing)?|fixed order(ing)?) costs?|costs? (per|of) (setup|order(ing)?)',
      'rustkosten|losfx|bestellkosten|omstelkosten|couts? de (lancement|reglage|commande)',
      'c[ou]st[eo] (de|di) (preparacion|preparacao|pedido|setup)',
    ),
    unit_cost: oneOf(
      '(unit|(unit )?(production|variable|manufacturing)|standard|std) costs?|costs? per (unit|piece)',
      'standard ?(price|preis)|stprs|stuckkosten|herstellkosten|cout unitaire|c[ou]st[eo] unitario|kostprijs',
    ),
    initial_inventory: oneOf(
      '((initial|opening|starting|start|beginning|begin|current) )?(inventory|stock)( (at (the )?start|qty|quantity|level))?',
      '((stock|inventory|qty|quantity) )?on ?hand( (qty|quantity|inventory|stock))?|opening (qty|balance)',
      '(anfangs|lager)?bestand|labst|lbkum|(begin)?voorraad|(stock|inventario|estoque) ini[tc]ial|giacenza( iniziale)?',
    ),
    safety_stock: oneOf(
      '(safety|buffer|min(imum)?) (stock|inventory)( (qty|quantity|level))?|sicherheitsbestand|eisbe|stock de (securite|seguridad)',
    ),
    shortfall_cost: oneOf('shortfall( (costs?|penalty))?'),
    initial_backlog: oneOf('(initial|opening|starting|beginning) (backlog|back ?orders?)'),
    min_lot: oneOf(
      'min(imum)? (lot|batch|run|order)( (size|qty|quantity))?|moq|bstmi|mindestlosgro(ss|ß)e',
      'lot(e|to)? minim(o|um|al)|mindest(bestell)?menge',
    ),
    lot_multiple: oneOf(
      '((lot|batch|(re)?order) (size |qty |quantity )?)?multiple( (qty|quantity))?|rounding value|rundungswert|bstrf',
      'multipl[eo] d[ei] lot(e|to)?',
    ),
    rate: oneOf(
      '(production|run|output|nominal) rate|output|speed|throughput|capacity|leistung|cadence',
    ),
    running_time: oneOf(
      '(running|run|operating|working|available|shift|planned) (time|hours)|hours( available)?|uptime|(lauf|betriebs|arbeits)zeit',
    ),
    overtime_limit: oneOf('(max(imum)? )?overtime( (limit|hours))?'),
    pm_cost: oneOf(
      '(pm|preventive( maintenance)?|maintenance|overhaul) costs?|costs? per pm|wartungskosten',
    ),
    pm_time: oneOf(
      '(pm|preventive( maintenance)?|maintenance|overhaul) (time|duration|hours)|wartungsdauer',
    ),
    repair_cost: oneOf(
      '(repair|failure|breakdown|corrective|cm) costs?|costs? per (repair|failure)|reparaturkosten',
    ),
    repair_time: oneOf(
      '(repair|breakdown|cm) (time|duration|hours)|mttr|mean time to repair|reparaturdauer',
    ),
    initial_age: oneOf('(current )?age|(time|hours) since (last )?pm'),
    max_age: oneOf('max(imum)? (age|(pm )?interval)|(pm|maintenance) interval|wartungsintervall'),
    distribution: oneOf('lifetime( distribution)?'),
    shape: oneOf('(lifetime|weibull) (shape|beta)|beta|β'),
    scale: oneOf('(lifetime|weibull) (scale|eta)|eta|η|characteristic life'),
    mu: oneOf('lifetime mu'),
    sigma: oneOf('lifetime sigma'),
    mean: oneOf('lifetime mean'),
    mean_life: oneOf('mt[bt]f|mean time (between|to) failures?'),
    unit_time: oneOf(
      '(run|cycle|processing|machine|operation) time|time|stuckzeit|bearbeitungszeit',
    ),
    cost: oneOf('service costs?'),
    time: oneOf('service (time|duration)|duration'),
    crews: oneOf('(maintenance )?(crews?|teams)'),
    capacity_use: oneOf('capacity (use|usage|per unit|consumption)|kapazitatsbedarf'),
    setup_time: oneOf(
      '(set ?up|change ?over) time|rustzeit|omsteltijd|temps de reglage|tiempo de preparacion',
    ),
  }),
);

/** Words that qualify an amount without changing what it is an amount of. */
const QUALIFIER =
  /^(annual|yearly|monthly|weekly|daily) |( (per|in|pro|par|por|and|je))?( (unit|item|piece|stuck|period|setup|order|lot|batch|run|eur|usd|gbp|chf|1|1?0+|hundred|thousand|pcs|pieces|units|stk|year|yr|annum|jahr|quarter|month|mo|monat|week|wk|woche|day|hours?|hrs?|h|minutes?|mins?|secs?|seconds|days|weeks))$/;

const isJob = oneOf('set ?up|change ?over|pm|repair');

/** Only its unit says whether "Setup (min)" or "PM (EUR)" is a time or a cost. */
function completed(key: string, heading: string): string {
  if (/^(units|pieces|pcs)$/.test(key) && / per |\//i.test(heading) && headingUnit(heading))
    return 'rate';
  if (!isJob(key) || /cost/i.test(heading)) return key;
  if (meaningOf(heading).has('money')) return `${key} cost`;
  return headingUnit(heading) ? `${key} time` : key;
}

/** The field that a heading names, among these. */
export function fieldAmong(fields: Field[]): (heading: string) => Field | undefined {
  const keys = new Map(fields.map((field) => [wordKey(field.name), field]));
  return cached((heading) => {
    for (
      let key = wordKey(heading.slice(0, 100)), longer = '';
      key !== longer;
      [key, longer] = [key.replace(QUALIFIER, ''), key]
    ) {
      const words = completed(key, heading);
      const field = keys.get(words) ?? fields.find(({ name }) => SYNONYMS.get(name)?.(words));
      if (field) return field;
    }
    return undefined;
  });
}

const amongProducts = fieldAmong(PRODUCT_FIELDS);
export const productField = (heading: string) =>
  amongProducts(heading)?.name as ProductField | undefined;

/** A column of numbers that no field takes may be one in other words, unless its heading is plainly another thing. */
export function mayBeField(heading: string): boolean {
  const meaning = meaningOf(heading);
  if (/total|gesamt|\bmax|reorder point|price|preis|prix|precio|lead/i.test(heading)) return false;
  return (
    /cost|kosten|co[uû]t|holding|carrying|set.?up|back|\blot|batch|pallet|pack|gebinde|multiple|interval/i.test(
      heading,
    ) ||
    meaning.unknown ||
    meaning.has('stock', 'late') ||
    (meaning.has('quantity') && !meaning.only('quantity', ...CALENDAR))
  );
}

/** The unit of time that a heading names, as in "Setup time (min)" or "Annual holding cost", but not "Min lot". */
export function headingUnit(heading: string): TimeUnit | undefined {
  const words = heading
    .replace(/\bp\. ?a\b/i, 'year')
    .replace(/^min(?![a-z])/i, '')
    .split(/\P{L}+/u);
  return words.map(unitNamed).findLast(Boolean);
}

/** The heading of a column that says how many pieces a cost or a time is for. */
export const isPriceUnit = oneOf(
  '(price|pricing|cost(ing)?|base) (qty|quantity)|pric(e|ing) unit|preiseinheit|basismenge|peinh|pe|per|pro|je',
);
