/**
 * Invented tables in the shapes that planning systems and people give them. Each holds `DEMAND`,
 * and comes with the codes of the questions that lead to it.
 */

export const DEMAND = { Bracket: [26, 33, 40, 21], Hinge: [39, 24, 51, 55] };

const LINES = [0, 1, 2, 3].flatMap((t) =>
  Object.entries(DEMAND).map(([p, demand], k) => ({
    p,
    q: demand[t],
    t,
    m: t + 1,
    k,
    i: 2 * t + k,
  })),
);
const long = (head, line, ...tail) => [head, ...LINES.flatMap(line), ...tail].join('\n');
const wide = (head, line, ...tail) =>
  [head, ...Object.entries(DEMAND).flatMap(([p, d], k) => line(p, d, k)), ...tail].join('\n');
const down = (head, line, ...tail) =>
  [head, ...[0, 1, 2, 3].flatMap((t) => line(t, DEMAND.Bracket[t], DEMAND.Hinge[t])), ...tail].join(
    '\n',
  );
const MON = ['Jan', 'Feb', 'Mar', 'Apr'];
const MONTHS = 'Jan 2027,Feb 2027,Mar 2027,Apr 2027';
const sum = (numbers) => numbers.reduce((a, b) => a + b);
const day = ({ i }) => 13 + ((i * 5) % 14);

export const SYSTEMS = {
  'SAP sales orders': [
    long(
      'Sales Document;Item;Sold-To Party;Material;Material Description;Order Quantity;Sales Unit;Net Value;Document Currency;Created On;Delivery Date;Reason for Rejection',
      ({ p, q, m, k, i }) =>
        `${4000 + i};${10 + 10 * k};10${i % 3};${p};${p}, zinc;${q},000;PC;1.${100 + q},50;EUR;0${1 + i}.11.2026;01.0${m}.2027;`,
      '4100;10;100;Hinge;Hinge, zinc;99,000;PC;12,00;EUR;02.11.2026;01.02.2027;Z1',
    ),
    'decimal',
  ],
  'SAP planned independent requirements': [
    long(
      'MANDT\tMATNR\tWERKS\tBEDAE\tVERSB\tPDATU\tPLNMG\tMEINS',
      ({ p, q, m }) => `100\t${p}\t1000\tVSF\t00\t20270${m}01\t${q}\tST`,
    ),
  ],
  'SAP requirements in two versions': [
    long('MATNR;WERKS;VERSB;PDATU;PLNMG', ({ p, q, m }) => [
      `${p};1000;00;20270${m}01;${q}`,
      `${p};1000;01;20270${m}01;${q + 2}`,
    ]),
    'combined_rows',
  ],
  'SAP list with rules': [
    long(
      '24.12.2026        Dynamic List Display        1\n-----------------------------------\n|Material|Plnt|Reqmts date|Reqmt qty|BUn|\n|---------------------------------|',
      ({ p, q, m }) => `|${p} |1000|01.0${m}.2027 |     ${q} |PC |`,
      '|*       |    |           |    289 |PC |',
      '-----------------------------------',
    ),
  ],
  'SAP planning table': [
    wide(
      'Material;Werk;Version;BME;M 01.2027;M 02.2027;M 03.2027;M 04.2027',
      (p, d) => `${p};1000;00;ST;${d.join(';')}`,
    ),
  ],
  'SAP planning table by week': [
    wide('Material;ME;W 51/2026;W 52/2026;W 53/2026;W 01/2027', (p, d) => `${p};ST;${d.join(';')}`),
  ],
  'SAP BW query': [
    wide(
      ';Calendar Year/Month;01.2027;02.2027;03.2027;04.2027;Overall Result\nMaterial;;PC;PC;PC;PC;PC',
      (p, d) => `${p};${p} 40 mm;${d.join(';')};${sum(d)}`,
      'Overall Result;;65;57;91;76;289',
    ),
  ],
  'SAP fiscal periods': [
    long(
      'Material,Fiscal year/period,Billed Quantity,Revenue',
      ({ p, q, m }) => `${p},00${m}.2027,${q},${q * 9}`,
    ),
  ],
  'SAP IBP key figures': [
    wide('Product ID,Location ID,Key Figure,JAN 2027,FEB 2027,MAR 2027,APR 2027', (p, d) => [
      `${p},DC1,Consensus Demand,${d}`,
      `,,Statistical Forecast,${d.map((q) => q + 3)}`,
      `,,Projected Stock,5,5,5,5`,
    ]),
    'combined_rows',
  ],
  'Odoo order lines': [
    long(
      'Order Reference,Customer,Order Date,Delivery Date,Status,Order Lines/Product,Order Lines/Quantity,Order Lines/Unit Price,Order Lines/Delivery Quantity,Total',
      ({ p, q, m, k }) =>
        k
          ? `,,,,,${p},${q}.00,4.50,0.00,`
          : `S0000${m},Acme,2026-12-0${m} 10:12:00,2027-0${m}-01 09:00:00,Sales Order,${p},${q}.00,3.20,0.00,410.00`,
      'S00009,Acme,2026-12-09 10:12:00,2027-02-01 09:00:00,Cancelled,Bracket,7.00,3.20,0.00,50.00',
      ',,,,,Hinge,9.00,4.50,0.00,',
    ),
  ],
  'Odoo field names': [
    long(
      'id,order_id,product_id,product_uom_qty,qty_delivered,price_unit,commitment_date,state',
      ({ p, q, m, i }) => `${i + 1},S${m},${p},${q},${q - 3},2.5,2027-0${m}-01,sale`,
      '9,S9,Hinge,8,0,2.5,2027-02-01,cancel',
    ),
  ],
  'Odoo quotations among orders': [
    long(
      'Order,Product,Delivery Date,Quantity,Status',
      ({ p, q, m }) => `S${m},${p},2027-0${m}-01,${q},Sales Order`,
      'S9,Hinge,2027-02-01,8,Quotation',
    ),
    'status',
  ],
  'Odoo pivot by week': [
    wide(
      ',Total,,,,\n,W14 2027,W15 2027,W16 2027,W17 2027,\n,Qty Ordered,Qty Ordered,Qty Ordered,Qty Ordered,Qty Ordered\nTotal,65,57,91,76,289',
      (p, d) => `     ${p},${d},${sum(d)}`,
    ),
  ],
  'ERPNext order analysis': [
    long(
      'Date,Sales Order,Status,Customer,Item Code,Description,Qty,Delivered Qty,Qty to Deliver,Billed Qty,Amount,Delivery Date,Warehouse,Company',
      ({ p, q, m, i }) =>
        `1${i}-12-2026,SAL-ORD-${i},To Deliver and Bill,C${i % 3},${p},Steel ${p},${q},0,${q},0,${q * 7},15-0${m}-2027,Stores,Acme`,
      'Total,,,,,,289,0,289,0,2023,,,',
    ),
  ],
  'ERPNext sales analytics': [
    wide(`Item,Item Name,UOM,${MONTHS},Total`, (p, d) => `${p},Steel ${p},Nos,${d},${sum(d)}`),
  ],
  'Dynamics forecast entries': [
    long(
      'Entry No.,Demand Forecast Name,Item No.,Forecast Date,Forecast Quantity,Unit of Measure Code,Qty. per Unit of Measure,Forecast Quantity (Base),Location Code',
      ({ p, q, m, i }) => `${i + 1},2027,${p},${m}/15/2027,${q},PCS,1,${q},MAIN`,
    ),
  ],
  'Dynamics sales lines': [
    long(
      'Document Type,Document No.,Sell-to Customer No.,Type,No.,Description,Location Code,Quantity,Line Amount Excl. VAT,Shipment Date',
      ({ p, q, m, i }) =>
        `Order,10${i},2000${i % 2},Item,${p},Steel ${p},MAIN,${q},${q * 3},${m}/15/2027`,
    ),
  ],
  'Dynamics data entity': [
    long(
      'SALESORDERNUMBER,ITEMNUMBER,ORDEREDSALESQUANTITY,SALESPRICE,LINEAMOUNT,REQUESTEDSHIPPINGDATE,SALESORDERLINESTATUS,SALESUNITSYMBOL',
      ({ p, q, m, i }) =>
        `SO-${i},${p},${q}.000000,2.5,${q * 2.5},2027-0${m}-01 12:00:00,Backorder,ea`,
      'SO-9,Hinge,5.000000,2.5,12.5,2027-01-01 12:00:00,Canceled,ea',
    ),
  ],
  'NetSuite saved search': [
    long(
      'Internal ID,Date,Type,Document Number,Name,Item,Quantity,Amount,Status',
      (one) =>
        `${900 + one.i},${one.m}/${day(one)}/2027,Sales Order,SO${one.i},Acme ${one.i % 3},${one.p},${one.q},"$1,${100 + one.q}.00",Pending Fulfillment`,
    ),
    'gaps',
  ],
  'a report grouped by item': [
    wide(
      'Acme Ltd\nSales by Item Detail\nJanuary - April 2027\n\n,Date,Transaction Type,Num,Customer,Qty,Sales Price,Amount,Balance',
      (p, d, k) => [
        p,
        ...d.map(
          (q, t) =>
            `,0${t + 1}/15/2027,Invoice,10${k}${t},C${t},${q}.00,2.00,${2 * q}.00,${99 + t}.00`,
        ),
        `Total for ${p},,,,,${sum(d)}.00,,$${2 * sum(d)}.00,`,
      ],
      'TOTAL,,,,,289.00,,$578.00,',
    ),
  ],
  'Oracle schedule': [
    long(
      'ORGANIZATION_CODE,INVENTORY_ITEM_ID,SEGMENT1,ORDERED_ITEM,ORDERED_QUANTITY,CANCELLED_QUANTITY,REQUEST_DATE,CREATION_DATE,FLOW_STATUS_CODE',
      ({ p, q, t, k }) =>
        `M1,${149 + k},${p},${p},${q},0,01-${MON[t].toUpperCase()}-27,12-NOV-26,AWAITING_SHIPPING`,
    ),
  ],
  'Epicor releases': [
    long(
      'OrderNum,OrderLine,OrderRelNum,PartNum,NeedByDate,OurReqQty,OpenRelease,Plant',
      ({ p, q, m, k }) => `${5000 + m},${k + 1},1,${p},${m}/15/2027,${q},True,MfgSys`,
    ),
  ],
  'a web shop': [
    long(
      'Name,Email,Financial Status,Created at,Lineitem quantity,Lineitem name,Lineitem price,Cancelled at,Total',
      ({ p, q, m, k }) =>
        `#100${m},a@example.org,${k ? '' : 'paid'},2027-0${m}-01 10:0${m}:00 -0500,${q},${p},2.50,,${k ? '' : 99}`,
    ),
  ],
  'retail invoices': [
    long(
      'InvoiceNo,StockCode,Description,Quantity,InvoiceDate,UnitPrice,CustomerID,Country',
      ({ p, q, m, i }) => [
        `5363${i},${p},STEEL ${p},${q + 2},${m}/15/2027 8:26,2.55,1785${i},France`,
        `C5364${i},${p},STEEL ${p},-2,${m}/15/2027 9:41,2.55,1785${i},France`,
      ],
    ),
  ],
  'sample sales with parts of the date': [
    long(
      'ORDERNUMBER,QUANTITYORDERED,PRICEEACH,ORDERLINENUMBER,SALES,ORDERDATE,STATUS,QTR_ID,MONTH_ID,YEAR_ID,PRODUCTLINE,MSRP,PRODUCTCODE,CUSTOMERNAME,DEALSIZE',
      (one) =>
        `1010${one.i},${one.q},95.7,${one.k + 1},2871,${one.m}/${day(one)}/2027 0:00,Shipped,${one.m > 3 ? 2 : 1},${one.m},2027,Metal,95,${one.p},C${one.i},Small`,
    ),
    'gaps',
  ],
  'order and ship dates': [
    long(
      'Row ID,Order ID,Order Date,Ship Date,Ship Mode,Customer Name,Region,Category,Product Name,Sales,Quantity,Discount,Profit',
      ({ p, q, m, i }) =>
        `${i + 1},CA-${i},2027-0${m}-01,2027-0${2 * m}-0${1 + i},First Class,N${i},West,Metal,${p},261.96,${q},0,41.9`,
    ),
    'period_column',
  ],
  'stores and items': [
    long('date,store,item,sales', ({ p, q, m }) => [
      `2027-01-0${m},1,${p},${q - 4}`,
      `2027-01-0${m},2,${p},4`,
    ]),
    'combined_rows',
  ],
  'a forecasting library': [long('unique_id,ds,y', ({ p, q, m }) => `${p},2027-0${m}-01,${q}`)],
  'a data frame': [
    long(
      ',sku,week_start,units_sold,price,promo',
      ({ p, q, t, i }) =>
        `${i},${p},2027-03-${String(1 + 7 * t).padStart(2, '0')},${q},2.99,${i % 2}`,
    ),
  ],
  'product demand with codes': [
    long(
      'Product_Code,Warehouse,Product_Category,Date,Order_Demand',
      ({ p, q, m }) => `${p},Whse_J,Category_028,2027/${m}/1,${q} `,
    ),
  ],
  German: [
    long(
      'Auftragsnr.;Kunde;Artikelnummer;Bezeichnung;Bestelldatum;Liefertermin;Menge;Einheit;Einzelpreis;Gesamtpreis',
      ({ p, q, m, i }) =>
        `A${i};K${i % 2};${p};Teil ${p};0${1 + i}.12.2026;01.0${m}.2027;${q};Stk;2,50;${q * 2},00`,
    ),
  ],
  French: [
    long(
      'N° commande;Client;Référence article;Désignation;Date de livraison;Qté commandée;Prix unitaire;Montant HT',
      ({ p, q, m, i }) => `C${i};Dupont;${p};Pièce ${p};15/0${m}/2027;${q};2,50;${q * 2},00`,
    ),
  ],
  Spanish: [
    long(
      'Año;Mes;Código;Cantidad;Importe',
      ({ p, q, t }) => `2027;${['Enero', 'Febrero', 'Marzo', 'Abril'][t]};${p};${q};${q * 3}`,
    ),
  ],
  Italian: [
    wide(
      'Articolo;U.M.;gen-27;feb-27;mar-27;apr-27;Totale',
      (p, d) => `${p};PZ;${d.join(';')};${sum(d)}`,
    ),
  ],
  Dutch: [
    long(
      'Artikelcode;Jaar;Weeknummer;Aantal;Omzet',
      ({ p, q, m }) => `${p};2027;${m + 8};${q};${q * 3}`,
    ),
  ],
  Polish: [
    long(
      'Indeks;Data dostawy;Ilość;Wartość netto',
      ({ p, q, m }) => `${p};2027-0${m}-01;${q};${q * 3},00`,
    ),
  ],
  Russian: [
    wide(
      'Номенклатура;Январь 2027;Февраль 2027;Март 2027;Апрель 2027;Итого',
      (p, d) => `${p};${d.join(';')};${sum(d)}`,
    ),
  ],
  Chinese: [
    long(
      '订单编号,物料编码,交货日期,订单数量,金额',
      ({ p, q, m, i }) => `D${i},${p},2027年${m}月1日,${q},${q * 3}`,
    ),
  ],
  Japanese: [wide('品目,1月,2月,3月,4月,合計', (p, d) => `${p},${d},${sum(d)}`)],
  'headings in no known language': [
    long('Cikk,Határidő,Mennyiség,Érték', ({ p, q, m }) => `${p},2027.0${m}.01,${q},${q * 3}`),
    'product_column',
    'quantity_column',
  ],
  'a pivot with columns of years and quarters': [
    wide(
      'Sum of Qty,Column Labels,,,,,,\n,2027,,,,,,Grand Total\n,Qtr1,,,Qtr1 Total,Qtr2,Qtr2 Total,\nRow Labels,Jan,Feb,Mar,,Apr,,',
      (p, d) => `${p},${d.slice(0, 3)},${sum(d.slice(0, 3))},${d[3]},${d[3]},${sum(d)}`,
      'Grand Total,65,57,91,213,76,76,289',
    ),
  ],
  'a pivot with months under years': [
    down(
      'Sum of Qty,Column Labels,,\nRow Labels,Bracket,Hinge,Grand Total',
      (t, a, b) => [
        ...(t % 2 ? [] : [t ? '2027,61,106,167' : '2026,59,63,122']),
        `${['Nov', 'Dec', 'Jan', 'Feb'][t]},${a},${b},${a + b}`,
      ],
      'Grand Total,120,169,289',
    ),
  ],
  'a pivot with months under products': [
    wide(
      'Row Labels,Sum of Quantity',
      (p, d) => [`${p},${sum(d)}`, ...d.map((q, t) => `${MON[t]},${q}`)],
      'Grand Total,289',
    ),
  ],
  'a pivot with products under months': [
    down(
      'Row Labels,Sum of Quantity,Sum of Amount',
      (t, a, b) => [`${MON[t]},${a + b},900`, `Bracket,${a},400`, `Hinge,${b},500`],
      'Grand Total,289,3600',
    ),
  ],
  'a pivot that lost its indents': [
    wide(
      `Row Labels,${MONTHS}\nHardware,65,57,91,76`,
      (p, d) => `${p},${d}`,
      'Grand Total,65,57,91,76',
    ),
    'subtotals',
  ],
  'a pivot with customers under products': [
    wide(`Row Labels,${MONTHS}`, (p, d) => [
      `${p},${d}`,
      `  North,${d.map((q) => q - 5)}`,
      '  South,5,5,5,5',
    ]),
    'subtotals',
  ],
  'a pivot with subtotals for each product': [
    wide(
      `Product,Customer,${MONTHS}`,
      (p, d) => [`${p},North,${d.map((q) => q - 5)}`, ',South,5,5,5,5', `${p} Total,,${d}`],
      'Grand Total,,65,57,91,76',
    ),
  ],
  'a total in no known language': [
    wide(`Item,${MONTHS}`, (p, d) => `${p},${d}`, 'Összesen,65,57,91,76'),
    'subtotals',
  ],
  'forecast and actual under each month': [
    wide(
      ',Jan,,Feb,,Mar,,Apr,\nItem,Forecast,Actual,Forecast,Actual,Forecast,Actual,Forecast,Actual',
      (p, d) => `${p},${d.map((q) => [q, q + 1])}`,
    ),
    'quantity_column',
  ],
  'units and money in blocks': [
    wide(`,Units,,,,Revenue,,,\nItem,${MON},${MON}`, (p, d) => `${p},${d},${d.map((q) => q * 9)}`),
  ],
  'a measure in each heading': [
    wide(
      `SKU,${MON.map((m) => [`${m} Qty`, `${m} Value`])}`,
      (p, d) => `${p},${d.map((q) => [q, q * 9])}`,
    ),
  ],
  'actuals and then a forecast': [
    wide(`,Actual,Actual,Forecast,Forecast\nItem,${MONTHS}`, (p, d) => `${p},${d}`),
  ],
  'two measures under each product': [
    down(
      ',Bracket,,Hinge,\nMonth,Qty,Value,Qty,Value',
      (t, a, b) => `${MON[t]} 2027,${a},${a * 9},${b},${b * 9}`,
    ),
  ],
  'attributes around the months': [
    wide(
      `No,SKU,Description,ABC,Lead time,Price,MOQ,${MONTHS},Total,Avg,Comment`,
      (p, d, k) => `${k + 1},${p},Steel ${p},A,14,2.5,100,${d},${sum(d)},30,ok`,
    ),
  ],
  'a column of what is overdue': [
    wide('Part,Past Due,3/1/2027,3/8/2027,3/15/2027,3/22/2027', (p, d) => `${p},4,${d}`),
    'odd_periods',
  ],
  'a row for each year': [wide('Product,Year,Nov,Dec,Jan,Feb', (p, d) => `${p},2026,${d}`)],
  'weeks as ranges': [
    wide(
      'Item,01/03/2027 - 07/03/2027,08/03/2027 - 14/03/2027,15/03/2027 - 21/03/2027,22/03/2027 - 28/03/2027',
      (p, d) => `${p},${d}`,
    ),
  ],
  'weeks commencing': [
    wide(
      'Item,w/c 1 Mar 2027,w/c 8 Mar 2027,w/c 15 Mar 2027,w/c 22 Mar 2027',
      (p, d) => `${p},${d}`,
    ),
  ],
  'week numbers over their dates': [
    wide(
      ',Wk 9,Wk 10,Wk 11,Wk 12\nItem,2027-03-01,2027-03-08,2027-03-15,2027-03-22',
      (p, d) => `${p},${d}`,
    ),
  ],
  'fiscal quarters': [wide('Item,Q3 FY27,Q4 FY27,Q1 FY28,Q2 FY28', (p, d) => `${p},${d}`)],
  'fiscal periods': [
    long(
      'Item,Fiscal Year,Fiscal Period,Units',
      ({ p, q, t }) => `${p},FY${t < 2 ? 27 : 28},P${[11, 12, 1, 2][t]},${q}`,
    ),
  ],
  'a master schedule': [
    wide('Item,Row,1,2,3,4', (p, d) => [
      `${p},Gross requirements,${d}`,
      `${p},Scheduled receipts,0,10,0,0`,
      `${p},Projected on hand,9,4,3,1`,
    ]),
    'combined_rows',
  ],
  'two snapshots of a forecast': [
    long('Snapshot Date,Item,Month,Forecast', ({ p, q, m }) => [
      `2026-11-01,${p},2027-0${m},${q + 4}`,
      `2026-12-01,${p},2027-0${m},${q}`,
    ]),
    'combined_rows',
  ],
  'two forecasts by their date of issue': [
    long('Forecast Date,Item,Period,Qty', ({ p, q, m }) => [
      `2026-11-01,${p},2027-0${m},${q + 4}`,
      `2026-12-01,${p},2027-0${m},${q}`,
    ]),
    'combined_rows',
  ],
  'units and money stacked under no known heading': [
    long('Item,Month,KF,Value', ({ p, q, m }) => [
      `${p},2027-0${m},Units,${q}`,
      `${p},2027-0${m},Revenue,${q * 9}`,
    ]),
    'combined_rows',
  ],
  'two plants': [
    long('Plant,Item,Month,Qty', ({ p, q, m }) => [
      `1000,${p},2027-0${m},${q}`,
      `2000,${p},2027-0${m},7`,
    ]),
    'combined_rows',
  ],
  'stock movements': [
    long('Posting Date,Entry Type,Document No.,Item No.,Quantity', ({ p, q, m, i }) => [
      `2027-0${m}-01,Sale,S${i},${p},-${q}`,
      `2027-0${m}-01,Output,P${i},${p},60`,
    ]),
    'status',
    'negatives',
  ],
  'ordered and open quantities': [
    long(
      'Order,Item,Due,Order Qty,Open Qty',
      ({ p, q, m, i }) => `${i},${p},2027-0${m}-01,${q + 1},${q}`,
    ),
    'quantity_column',
  ],
  'subtotals among order lines': [
    down(
      'Month,Item,Qty',
      (t, a, b) => [`${MON[t]},Bracket,${a}`, `,Hinge,${b}`, `${MON[t]} Total,,${a + b}`],
      'Grand Total,,289',
    ),
  ],
  'a header on each page': [
    long(
      'Item,Due date,Qty',
      ({ p, q, m, i }) => [
        ...(i === 4 ? ['Page 2', 'Item,Due date,Qty'] : []),
        `${p},2027-0${m}-01,${q}`,
      ],
      '8 rows selected.',
    ),
  ],
  'year, month and a column for each product': [
    down(
      'Year,Quarter,Month,Bracket,Hinge,Working days',
      (t, a, b) => `2027,Q${t > 2 ? 2 : 1},${t + 1},${a},${b},21`,
    ),
  ],
  'a date with its week beside the products': [
    down(
      'Week,Week start,Bracket,Hinge,Total',
      (t, a, b) => `${9 + t},2027-03-${String(1 + 7 * t).padStart(2, '0')},${a},${b},${a + b}`,
    ),
  ],
  'a row of shares below the total': [
    wide(
      `Product,${MONTHS}`,
      (p, d) => `${p},${d}`,
      'Total,65,57,91,76',
      'Growth,0%,-12%,60%,-16%',
    ),
  ],
  'ISO years and weeks': [
    long(
      'Product,ISO Year,ISO Week,Qty',
      ({ p, q, t }) => `${p},${t < 2 ? 2027 : 2028},${[51, 52, 1, 2][t]},${q}`,
    ),
  ],
  'a region that stands for all': [
    long('Product,Region,Month,Qty', ({ p, q, m }) => [
      `${p},North,${m},${q - 1}`,
      `${p},South,${m},1`,
      `${p},All,${m},${q}`,
    ]),
    'combined_rows',
  ],
  'months counted from now': [wide('Item,M,M+1,M+2,M+3', (p, d) => `${p},${d}`), 'odd_periods'],
  'a pivot with two measures in its rows': [
    wide(
      `Item,Values,${MONTHS}`,
      (p, d) => [`${p},Sum of Qty,${d}`, ',Sum of Value,9,8,7,6'],
      'Total Sum of Qty,,65,57,91,76',
      'Total Sum of Value,,18,16,14,12',
    ),
    'combined_rows',
  ],
  'a compact pivot with two measures': [
    wide(`Row Labels,${MONTHS}`, (p, d) => [p, `Sum of Qty,${d}`, 'Sum of Value,9,8,7,6']),
    'quantity_column',
  ],
  'a block for each product': [
    wide('Plan', (p, d) => [`${p},${MONTHS}`, `Demand,${d}`, 'Production,30,30,30,30']),
    'quantity_column',
  ],
  'a price beside the products': [
    down('Date,Bracket,Hinge,Avg price,Holiday', (t, a, b) => `2027-0${t + 1}-01,${a},${b},2.5,0`),
  ],
  'statuses as letters': [
    long(
      'Order,Item,Need By,Qty,Status',
      ({ p, q, m }) => `${m},${p},2027-0${m}-01,${q},O`,
      '9,Hinge,2027-01-01,9,X',
      '10,Hinge,2027-01-01,NULL,O',
    ),
    'status',
  ],
  'columns lined up with spaces': [
    long('Item      Month     Qty', ({ p, q, m }) => `${p.padEnd(10)}2027-0${m}   ${q}`),
  ],
  'kilograms and grams': [
    long('Item,Month,Qty,Unit', ({ p, q, m }) =>
      m === 2 ? `${p},2027-02,${q / 1000},kg` : `${p},2027-0${m},${q},g`,
    ),
    'mixed_units',
  ],
};

/** In days from the first PM. */
export const CYCLES = [
  { failures: [14, 28], end: 35 },
  { failures: [], end: 14 },
  { failures: [7], end: 7 },
];

const EVENTS = [0, 14, 28, 35, 49, 56].map((d, i) => {
  const iso = (later = 0) => new Date(Date.UTC(2027, 0, 1 + d + later)).toISOString().slice(0, 10);
  return { d, i, iso, f: [1, 2, 5].includes(i), dmy: iso().split('-').reverse().join('.') };
});
const log = (head, line, ...tail) => [head, ...EVENTS.flatMap(line), ...tail].join('\n');

/** Each holds `CYCLES`. */
export const LOGS = {
  Maximo: [
    log(
      'WONUM,DESCRIPTION,ASSETNUM,LOCATION,WORKTYPE,STATUS,TARGSTARTDATE,ACTSTART,ACTFINISH,ACTLABHRS,SITEID',
      ({ i, f, iso }) =>
        `${1000 + i},${f ? 'Belt torn' : 'Monthly service'},11430,BR430,${f ? (i > 2 ? 'EM' : 'CM') : 'PM'},CLOSE,${iso(-3)},${iso()} 08:00,${iso(1)} 11:00,2.5,MAIN`,
      '1010,Monthly service,11430,BR430,PM,CAN,2027-02-11,,,0,MAIN',
      '1011,Monthly service,11430,BR430,PM,WAPPR,2027-03-11,,,0,MAIN',
    ),
  ],
  'Maximo with the date of the report': [
    log(
      'Work Order,Asset,Work Type,Reported Date,Actual Start,Status',
      ({ i, f, iso }) => `${1000 + i},P-1,${f ? 'CM' : 'PM'},${iso(f ? 0 : -5)},${iso()},COMP`,
    ),
    'date_column',
  ],
  'SAP orders': [
    log(
      'Order;Order Type;Equipment;Functional Loc.;Bas. start date;Actual start;System status;Total act.costs',
      ({ i, f, dmy }) =>
        `400${i};${f ? 'PM01' : 'PM02'};1000123;PL-01;01.01.2027;${dmy};TECO CNF;120,50`,
    ),
    'event',
    'event',
  ],
  'SAP notifications': [
    log(
      'Notification;Notifictn type;Equipment;Malfunct. start;Malfunction end;Breakdown;Breakdown dur.',
      ({ i, f, dmy }) =>
        `100${i};${f ? 'M2' : 'M1'};1000123;${dmy};${dmy};${f ? 'X' : ''};${f ? '2,5' : '0'}`,
    ),
    'event',
  ],
  'Odoo maintenance requests': [
    log(
      'Subjects,Equipment,Maintenance Type,Request Date,Stage,Responsible,Duration',
      ({ f, iso }) =>
        `${f ? 'Stuck' : 'Check'},Press,${f ? 'Corrective' : 'Preventive'},${iso()},Repaired,Ann,1.5`,
    ),
  ],
  'a maintenance app': [
    log(
      'ID,Title,Status,Priority,Work Type,Asset,Assigned to,Created on,Due date,Completed on',
      ({ i, f, iso }) =>
        `${i + 1},Job ${i},Done,High,${f ? 'Reactive' : 'Preventive'},Press,${i % 2 ? 'Ann' : 'Bo'},${iso(-2 - i)},${iso(3)},${iso()}`,
    ),
    'date_column',
  ],
  German: [
    log(
      'Datum;Uhrzeit;Anlage;Art;Dauer (h);Techniker',
      ({ f, dmy, i }) =>
        `${dmy};06:00;Presse 1;${f ? 'Störung' : 'Wartung'};1,5;${i % 2 ? 'Ott' : 'Roy'}`,
    ),
  ],
  French: [
    log(
      "N° OT;Équipement;Date de début;Date de fin;Type d'intervention",
      ({ f, iso, i }) => `OT${i};Presse;${iso()};${iso(1)};${f ? 'Correctif' : 'Préventif'}`,
    ),
  ],
  Spanish: [
    log(
      'Orden;Equipo;Fecha;Tipo de mantenimiento;Estado',
      ({ f, dmy, i }) => `${i};Prensa;${dmy};${f ? 'Correctivo' : 'Preventivo'};Cerrada`,
      '9;Prensa;20.01.2027;Preventivo;Cancelada',
    ),
  ],
  'words in no known language': [
    log('Päivä;Laji', ({ f, dmy }) => `${dmy};${f ? 'Vika' : 'Huolto'}`),
    'event_column',
    'event',
    'event',
  ],
  'a column of dates for each kind': [
    log(
      'Machine,PM date,Failure date',
      ({ f, iso }) => `Press,${f ? '' : iso()},${f ? iso() : ''}`,
    ),
  ],
  'a flag of 0 and 1': [
    log(
      'date,machine_id,temperature,failure',
      ({ f, iso, i }) => `${iso()},7,${60 + i}.5,${Number(f)}`,
    ),
    'event',
  ],
  'a flag for planned work': [
    log('Start,Duration,Planned', ({ f, iso }) => `${iso()},01:30,${f ? 'No' : 'Yes'}`),
    'event',
  ],
  'labour lines over two days': [
    log('WO No,Date,Type,Technician,Hours', ({ f, iso, i }) =>
      [0, ...(i < 5 ? [1] : [])].map(
        (later) => `W${i},${iso(later)},${f ? 'Breakdown' : 'PM'},T${later},2`,
      ),
    ),
  ],
  'parts with no order number': [
    log('Date,Type,Part', ({ f, iso }) =>
      ['Seal', 'Belt'].map((part) => `${iso()},${f ? 'Breakdown' : 'PM'},${part}`),
    ),
    'repeats',
  ],
  'further lines left empty': [
    log('Work order,Date,Type,Part', ({ f, iso, i }) => [
      `W${i},${iso()},${f ? 'Breakdown' : 'PM'},Seal`,
      ',,,Belt',
    ]),
  ],
  'a PM that is still open': [
    log(
      'Date,Type,Status',
      ({ f, iso }) => `${iso()},${f ? 'CM' : 'PM'},Completed`,
      '2027-01-20,PM,Scheduled',
    ),
    'status',
  ],
  'inspections among the events': [
    log(
      'Date,Category,Description',
      ({ f, iso }) =>
        `${iso()},${f ? 'Breakdown' : 'Preventive'},${f ? 'Found at PM check' : 'Replaced failed seal'}`,
      '2027-01-20,Inspection,Routine',
    ),
    'event',
  ],
  'two machines under a tag': [
    log('Date,Tag,Event', ({ f, iso }) =>
      [`${iso()},P-101,${f ? 'failure' : 'PM'}`, `${iso(2)},P-102,${f ? 'failure' : 'PM'}`].slice(
        0,
        1 + (iso() < '2027-02-10'),
      ),
    ),
    'machine',
  ],
  'two machines under no known heading': [
    log('Date,Kone,Event', ({ f, iso }) => [
      `${iso()},K1,${f ? 'failure' : 'PM'}`,
      `${iso(2)},K2,${f ? 'failure' : 'PM'}`,
    ]),
    'machine_column',
  ],
  'two lines by number': [
    log('Date,Line,Event', ({ f, iso }) => [
      `${iso()},1,${f ? 'failure' : 'PM'}`,
      `${iso(2)},2,${f ? 'failure' : 'PM'}`,
    ]),
    'machine_column',
  ],
  'a machine named once above its events': [
    log(
      'Asset,Date,Event',
      ({ f, iso, i }) => `${i ? '' : 'Press'},${iso()},${f ? 'failure' : 'PM'}`,
      'Lathe,2027-01-03,PM',
      ',2027-01-09,failure',
    ),
    'machine',
  ],
  'two machines as items': [
    log('Date,Item,Event', ({ f, iso }) => [
      `${iso()},Saw,${f ? 'failure' : 'PM'}`,
      `${iso(2)},Drill,${f ? 'failure' : 'PM'}`,
    ]),
    'machine_column',
  ],
  'one failure of another machine': [
    log(
      'Date,Kone,Event',
      ({ f, iso }) => `${iso()},K1,${f ? 'failure' : 'PM'}`,
      '2027-01-20,K2,failure',
    ),
    'machine_column',
  ],
  'statuses as letters': [
    log('Date,Type,Status', ({ f, iso }) => `${iso()},${f ? 'CM' : 'PM'},C`, '2027-01-20,PM,X'),
    'status',
  ],
  'a PM that was skipped': [
    log(
      'Date,Type,Result',
      ({ f, iso }) => `${iso()},${f ? 'CM' : 'PM'},OK`,
      '2027-01-20,PM,Skipped',
    ),
  ],
  'every row twice': [
    log('Date,Type', ({ f, iso }) => Array(2).fill(`${iso()},${f ? 'CM' : 'PM'}`)),
    'repeats',
  ],
  'faults that are cleared': [
    log('Timestamp,Event', ({ f, iso }) =>
      f ? [`${iso()} 08:00,Fault`, `${iso()} 10:00,Fault cleared`] : `${iso()} 08:00,PM`,
    ),
    'event',
  ],
  'afternoons only': [
    log('Date,AM/PM,Type', ({ f, iso }) => `${iso()},PM,${f ? 'Stoppage' : 'Service'}`),
    'event',
    'event',
  ],
  'days in service': [log('Days in service,Event', ({ f, d }) => `${d},${f ? 'failure' : 'PM'}`)],
  'days since the last PM': [
    log(
      'Event,Days since last PM',
      ({ f, i }) => `${f ? 'failure' : 'PM'},${[0, 14, 28, 35, 14, 7][i]}`,
    ),
  ],
  'ages under a plain heading': [
    log('Days,Event', ({ f, i }) => `${[0, 14, 28, 35, 14, 7][i]},${f ? 'failure' : 'PM'}`),
    'time_column',
  ],
  'times between events': [
    log(
      'Time between events (days),Event',
      ({ f, i }) => `${[0, 14, 14, 7, 14, 7][i]},${f ? 'failure' : 'PM'}`,
    ),
  ],
  'dates beside a meter': [
    log(
      'Date,Hour meter,Event',
      ({ f, d, iso }) => `${iso()},${900 + 9 * d},${f ? 'failure' : 'PM'}`,
    ),
    'time_column',
  ],
  'year, month and day apart': [
    log(
      'Year,Month,Day,Event',
      ({ f, iso }) => `${iso().split('-').map(Number)},${f ? 'failure' : 'PM'}`,
    ),
  ],
};
