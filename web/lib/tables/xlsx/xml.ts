/** The little of XML that a workbook needs, in one pass and with no tree. */

export interface XmlEvents {
  /** Names come without their prefix. */
  open?(name: string, attribute: (name: string) => string | undefined): void;
  /** `text` is what stood since the last tag. */
  close?(name: string, text: string): void;
  /** Now and then, with the number of characters since the last time. */
  advance?(characters: number): void;
}

const STRIDE = 200_000;

const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));

function unescaped(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(#x?)?(\w{1,8});/g, (whole, numeric: string | undefined, name: string) =>
    numeric
      ? String.fromCodePoint(parseInt(name, numeric === '#' ? 10 : 16))
      : (ENTITIES.get(name) ?? whole),
  );
}

const ATTRIBUTE = /\s(?:[\w.-]+:)?([\w.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
const TAG = /<(\/?)(?:[\w.-]+:)?([\w.-]+)((?:\s(?:[^<>"']|"[^"<]*"|'[^'<]*')*)?\/?)>/y;
const OTHER_MARKUP = [
  ['<![CDATA[', ']]>'],
  ['<!--', '-->'],
  ['<?', '?>'],
] as const;

function attributesOf(source: string): (name: string) => string | undefined {
  let values: Map<string | undefined, string> | undefined;
  return (name) => {
    values ??= new Map(
      [...source.matchAll(ATTRIBUTE)].map(([, key, a, b]) => [key, unescaped(a ?? b ?? '')]),
    );
    return values.get(name);
  };
}

/** Throws on text that is not well formed. */
export function readXml(xml: string, events: XmlEvents): void {
  let [position, told, depth, text] = [0, 0, 0, ''];
  for (let start; (start = xml.indexOf('<', position)) >= 0;) {
    text += unescaped(xml.slice(position, start));
    if (start - told > STRIDE) {
      events.advance?.(start - told);
      told = start;
    }
    TAG.lastIndex = start;
    const tag = TAG.exec(xml);
    if (!tag) {
      const [opening, ending] = OTHER_MARKUP.find(([mark]) => xml.startsWith(mark, start)) ?? [];
      const end = ending ? xml.indexOf(ending, start) : -1;
      if (!ending || end < 0) throw new SyntaxError('Not XML');
      if (opening === '<![CDATA[') text += xml.slice(start + opening.length, end);
      position = end + ending.length;
      continue;
    }
    const [whole, closing, name = '', rest = ''] = tag;
    position = start + whole.length;
    if (!closing) {
      depth += 1;
      text = '';
      events.open?.(name, attributesOf(rest));
    }
    if (closing || rest.endsWith('/')) {
      depth -= 1;
      events.close?.(name, text);
      text = '';
    }
  }
  if (depth) throw new SyntaxError('The XML is cut short');
}
