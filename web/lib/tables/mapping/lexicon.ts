/**
 * What the words of a heading speak of. A heading is taken word by word, and a run-together word
 * (QUANTITYORDERED, Liefermenge) is split, so no list here needs to hold whole headings.
 */

import { cached } from '../cells.ts';
import { wordKey } from '../words.ts';

const WORDS = {
  product: `product prod item sku article part material matnr artikel produkt produit producto
    articulo prodotto articolo produto artigo stockcode itemid teil sachnummer goods style ean gtin
    upc asin vare towar indeks tuote urun товар номенклатура артикул продукт 产品 物料 商品 品目 製品 품목
    polozka vyrobek zbozi varenummer nimike termek stok cikkszam 品番`,
  name: `name description desc descr title text bezeichnung kurztext beschreibung maktx arktx
    designation libelle nom nombre descripcion descrizione descricao nome omschrijving naam nazwa
    наименование 名称 品名 dscription benamning nazev 품명`,
  code: `id code no nr num number nummer numero codigo codice cod ref reference referencia key index
    row pos position posnr seq sr serial kod код номер 编号 编码 番号 コード 코드 번호 kodu nbr`,
  attribute: `group family category subcategory class brand hierarchy size color colour weight
    gruppe familie kategorie gewicht famille categorie familia categoria grupo gruppo groep matkl
    productline lead priority prioritat rating age gender batch lot abc dept department
    criticality`,
  customer: `customer cust client buyer account partner soldto shipto party debtor kunde kunden kunnr
    auftraggeber warenempfanger cliente klant klient kund city state country region territory postal zip
    address phone email contact segment channel market клиент контрагент 客户 得意先 顧客`,
  person: `salesperson salesman rep seller vendor supplier employee technician tech operator crew user
    owner responsible assigned by mechanic lieferant techniker bearbeiter technicien tecnico verkaufer
    carrier mode method payment terms labor labour craft team`,
  order: `order so po wo wonum workorder ticket job invoice document doc voucher transaction request
    notification auftrag bestellung beleg rechnung meldung vbeln aufnr qmnum commande facture pedido
    orden factura ordine ordem ordre ot odl zamowienie zamowienia заказ 订单 工单 受注 siparis tilaus
    objednavka zlecenia zlecenie orno`,
  line: 'line zeile ligne linea linha riga regel linie operation vorgang',
  site: `site plant warehouse store location branch depot factory company facility dc shop outlet werk werks
    lager lagerort standort filiale usine entrepot magasin planta centro almacen tienda stabilimento
    magazzino vestiging magazijn склад 工厂 仓库`,
  status: `status state stage zustand statut etat estado stato situacao staat sttxt статус 状态 durum
    tila stav tilstand stat sts 상태 ステータス etape`,
  version: `version scenario measure metric figure keyfigure kpi snapshot revision model variable attribute
    series asof cycle kennzahl szenario stand mesure versao versione escenario 版本`,
  type: `type kind typ art tipo soort rodzaj worktype auart qmart nature тип вид 类型 turu tyyppi
    direction element delkz 区分 구분`,
  unit: `uom um bun unit einheit me meins vrkme mengeneinheit unite unidad unita unidade eenheid jm
    单位 単位 birim`,
  note: `note notes comment remark memo bemerkung kommentar notiz remarque commentaire observacion
    observaciones comentario opmerking cause reason ursache causa problem remedy symptom 备注`,
  quantity: `quantity qty qte qta qtd qtde quant units pieces pcs demand forecast fcst orders volume
    requirement consumption usage cases menge bedarf nachfrage anzahl absatz stuck stuckzahl stk
    prognose verbrauch kwmeng plnmg bdmng wmeng bmeng fkimg quantite demande prevision besoin cantidad
    cant demanda unidades pronostico quantita domanda pezzi quantidade aantal hoeveelheid vraag
    ilosc antal kvantitet mnozstvi maara miktar количество 数量 需求 销量 수량 adet qua kpl tonnes
    tons`,
  bulk: 'cases orders tonnes tons kg pallets',
  forecast: 'forecast fcst prognose prevision pronostico previsione previsao',
  ordered: `ordered sold bestellt commandee pedida ordinata besteld vendida vendue verkauft bestallt
    bestilt zamowiona`,
  part: `delivered delivery deliveries shipments shipped invoiced billed picked packed received reserved allocated
    returned return confirmed produced scrap scrapped min max minimum maximum per pack safety
    geliefert fakturiert bestatigt livree facturee entregada facturada consegnata geleverd ship
    bmeng levererat levert dostarczona`,
  open: 'open remaining outstanding balance pending remainder offen offene rest restante pendiente residua',
  stock: 'stock inventory hand onhand available bestand voorraad existencias giacenza',
  late: 'overdue past backlog arrears later ruckstand retard',
  money: `price cost revenue turnover profit margin discount tax vat freight rate msrp cogs amt
    currency eur usd gbp chf inr preis kosten umsatz erlos wert betrag rabatt wahrung netwr netpr
    prix montant cout ca ht remise precio importe coste costo ingresos prezzo importo preco prijs
    bedrag omzet cena wartosc pris цена сумма 金额 单价 金額 単価 tutar fiyat vlr hinta spend 단가 금액`,
  amount:
    'amount value sales total net gross subtotal ventes ventas vendite vendas valor valeur valore y',
  date: `date dt datetime timestamp when ds datum termin zeitpunkt fecha data dato pvm tarih dat
    pdatu bdter edatu vdatu erdat audat fkdat budat ausvn qmdat дата 日期 日付 納期 날짜 ts epoch tarihi
    납기일 일자 occurred`,
  due: `due deadline required requested request req need needed delivery deliver wanted promised promise
    receipt liefer lieferung wunsch fallig bedarf pdatu bdter edatu vdatu livraison echeance
    souhaitee entrega requerida consegna lever levering leverans dostawy поставки 交货 納期 teslim
    toimitus dodani 납기일`,
  ship: 'ship shipping shipment shipped dispatch versand warenausgang expedition envio spedizione',
  created:
    'created creation create entered entry booked angelegt erfasst erstellt erdat audat creacion',
  invoice: 'invoice billing posting rechnung faktura buchung facture factura fkdat budat',
  changed: `modified updated changed change printed export exported expiry birth last next geandert
    paid previous prior vorjahr`,
  start: 'start begin from starting commencing beginn von debut inicio inizio ausvn 开始',
  end: `end done until finish finished completed completion complete closed close resolved restored
    ende bis abschluss erledigt fin cloture cierre fine fim einde 结束 完成 完了`,
  done: 'done finished completed closed resolved erledigt',
  planned: `planned plan scheduled schedule sched target targ due basic bas budget geplant soll eck
    prevue programada prevista gepland expected estimated suggested prevu planowana planerad 计划 予定`,
  actual: `actual performed act actuals ist reel reelle real effettiva werkelijk executed execution
    esecuzione ejecucion execucao realisation realizacao wykonania durchgefuhrt durchfuhrung
    ausgefuhrt utford 实际 実績`,
  reported: `reported report raised gemeldet qmdat requested request richiesta solicitud demande
    zgloszenia`,
  year: 'year yr fy jahr gjahr annee an ano anno jaar rok ar год 年 年度',
  fiscal: 'fiscal fy financial fisc geschafts gjahr exercice ejercicio 年度',
  quarter: 'quarter qtr quartal trimestre kwartaal квартал',
  month: 'month mth mon mo monat mois mes mese maand miesiac manad месяц 月 月份',
  week: 'week wk cw kw woche semaine semana settimana tydzien vecka неделя 周 週',
  day: 'day tag jour dia giorno dag день 日',
  period: 'period periode periodo bucket okres период 期间',
  time: 'time zeit uhrzeit heure hora ora tijd auztv время 时间',
  machine: `machine asset equipment equip eq equnr assetnum pump press compressor motor turbine
    engine vehicle fleet truck robot device tool tag maschine anlage gerat pumpe presse equipement
    maquina equipo activo macchina impianto equipamento ativo installatie maszyna оборудование
    станок 设备 設備 object objekt makine stroj maskin utrustning`,
  place:
    'line location functional floc tplnr workcenter center centre station cell resource unit system component comp subsystem baugruppe platz arbeitsplatz linie ligne linea',
  event: `event work maintenance maint action activity category intervention ereignis instandhaltung
    evenement evento mantenimiento manutenzione manutencao onderhoud событие bakim underhall udrzba
    维修 维护 保全`,
  failure:
    'failure breakdown malfunction malfunct fault ausfall storung panne averia falla guasto storing msaus ausvn',
  meter: `meter counter odometer reading operating running run runtime cumulative smu engine betrieb lauf zahler
    zahlerstand compteur horometro contador contaore funcionamiento fonctionnement marche draai`,
  hours: 'hour hr h stunde stunden std heures horas ore uren horometro contaore smu',
  duration: `duration downtime down repair spent dauer duree duracion durata stillstand sure
    stopptid`,
  since: 'since age between tbf ttf seit depuis desde',
  other: `working workdays arbeitstage capacity kapazitat holiday promo promotion temperature growth
    share percent utilisation utilization variance var difference diff delta cumulative cum
    kumuliert ytd error accuracy bias lower upper check abweichung seasonality headcount season
    weather`,
  cumulative: `cumulative cumulated accumulated cum cumul ytd kumuliert kum fortschrittszahl efz cumule
    acumulado acumulada cumulato cumulatief 累计 累計 누계`,
  parent: 'parent superior ubergeordnet',
  shift: 'shift schicht turno poste ploeg',
  cancelled: `cancelled canceled cancel cancellation deleted deletion void voided rejection rejected storno
    storniert losch loekz abgru absagegrund annule anulado cancelado annullato`,
  filler: `of the in on at to de du des la le del di da do der van sum summe somme suma calendar kalender base
    avg average flag indicator is each kennzeichen`,
};

export type Topic = keyof typeof WORDS;

const TOPICS = new Map<string, Topic[]>();
for (const [topic, words] of Object.entries(WORDS) as [Topic, string][]) {
  for (const word of words.split(/\s+/).map(wordKey))
    TOPICS.set(word, [...(TOPICS.get(word) ?? []), topic]);
}

const IDEOGRAPH = /[\p{Script=Han}\p{Script=Katakana}\p{Script=Hangul}]/u;
/** Shorter words would be found inside too many others. */
const mayJoin = (word: string) =>
  word.length > 2 || /^(id|no|nr|dt|to|by|wo)$/.test(word) || IDEOGRAPH.test(word);

const entry = (word: string) =>
  [word, word.replace(/(?<=...)s$/, ''), word.replace(/(?<=....)(es|en|e|n)$/, '')].find((form) =>
    TOPICS.has(form),
  );

/** The known words that together spell this one, the longest first. */
function split(word: string, joins = 3): string[] | undefined {
  const whole = entry(word);
  if (whole && (joins === 3 || mayJoin(whole))) return [whole];
  for (let cut = word.length - 1; joins && cut > 0; cut--) {
    const first = entry(word.slice(0, cut));
    const rest = first && mayJoin(first) && split(word.slice(cut), joins - 1);
    if (rest) return [first, ...rest];
  }
  return undefined;
}

/** The last part of a compound names the thing, so it counts even after an unknown first part. */
function ending(word: string): string[] {
  for (let cut = 1; cut <= word.length - (IDEOGRAPH.test(word) ? 2 : 4); cut++) {
    const last = word.slice(cut);
    if (
      TOPICS.has(last) &&
      (last.length > 4 || /^(date|name|code)$/.test(last) || IDEOGRAPH.test(last))
    )
      return [last];
  }
  return [];
}

export interface Meaning {
  /** Whether a word speaks of any of these. */
  has(...topics: Topic[]): boolean;
  /** Whether every word speaks of one of these: "Unit price" is money, "Price tag" may be a product. */
  only(...topics: Topic[]): boolean;
  /** The same of the words that are known. */
  knownOnly(...topics: Topic[]): boolean;
  /** No word is known. */
  unknown: boolean;
  /** Some word is not. */
  partly: boolean;
}

/** The ways in which a heading speaks of time. */
export const CALENDAR: Topic[] = ['date', 'year', 'quarter', 'month', 'week', 'day', 'period'];

/** The ways in which a heading says what is measured. */
export const MEASURES: Topic[] = [
  'quantity',
  'amount',
  'money',
  'actual',
  'planned',
  'ordered',
  'stock',
];

export const meaningOf = cached((heading): Meaning => {
  const spaced = heading
    .slice(0, 100)
    .replace(/[()[\]]/g, ' ')
    .replace(/(?<=\p{L})(?=\d)/gu, ' ')
    .replace(/(?<!\p{Ll})\p{Sc}|\p{Sc}(?!\p{L})/gu, ' eur ')
    .replace('#', ' no ');
  const key = wordKey(spaced)
    .replace(/\b(product|sold|ship|as|key) (line|to|of|figure)\b/g, '$1$2')
    .replace(/\bq (t[aey])\b/, 'q$1')
    .replace(/unit of measure(ment)?/, 'uom')
    .replace(/stock (code|no|number|item)\b/, 'stockcode');
  const words = key
    .split(' ')
    .filter(Boolean)
    .flatMap((word) => (word.length < 32 && split(word)) || ['', ...ending(word)]);
  const topics = words
    .map((word) => TOPICS.get(word) ?? [])
    .filter((some) => !some.includes('filler'));
  const all = new Set(topics.flat());
  return {
    has: (...wanted) => wanted.some((topic) => all.has(topic)),
    only: (...wanted) =>
      all.size > 0 && topics.every((some) => some.some((topic) => wanted.includes(topic))),
    knownOnly: (...wanted) =>
      topics.every((some) => !some.length || some.some((topic) => wanted.includes(topic))),
    unknown: all.size === 0,
    partly: topics.some((some) => !some.length),
  };
});
