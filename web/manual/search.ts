/** Finds the manual's sections. Their text is loaded at the first search. */

import MiniSearch from 'minisearch';

/** `id` is its address in the manual. scripts/manual/search-index.js writes these. */
interface Section {
  id: string;
  page: string;
  title: string;
  text: string;
}

export interface Hit extends Section {
  /** A piece of the text, split so that every second part is a word that matched. */
  excerpt: string[];
}

const MOST_HITS = 12;
const [BEFORE_MATCH, EXCERPT_LENGTH] = [50, 170];

const loadSections = (manual: URL) =>
  new Promise<Section[]>((resolve, reject) => {
    const script = document.createElement('script');
    script.src = new URL('sections.js', manual).href;
    script.onload = () => resolve(Reflect.get(self, 'manualSections') as Section[]);
    script.onerror = reject;
    document.head.append(script);
  });

/** Only letters and digits, so that `pm_cost` and "PM cost" find each other. */
const tokenize = (text: string) => text.match(/[\p{L}\p{N}]+/gu) ?? [];

/** The index knows words alone, but a section that has them in a row should come first. */
const phraseOf = (text: string) => tokenize(text).join(' ').toLowerCase();

function excerptOf(text: string, terms: string[]) {
  const word = new RegExp(`(?<![\\p{L}\\p{N}])(${terms.join('|')})(?![\\p{L}\\p{N}])`, 'iu');
  const start = text.lastIndexOf(' ', text.search(word) - BEFORE_MATCH) + 1;
  const end = text.indexOf(' ', start + EXCERPT_LENGTH);
  const piece = end < 0 ? text.slice(start) : `${text.slice(start, end)} …`;
  return (start > 0 ? `… ${piece}` : piece).split(word);
}

export async function loadSearch(manual: URL) {
  const index = new MiniSearch<Section>({
    fields: ['title', 'page', 'text'],
    storeFields: ['title', 'page', 'text'],
    tokenize,
    searchOptions: { boost: { title: 4, page: 1.5 }, prefix: true, combineWith: 'AND' },
  });
  index.addAll(await loadSections(manual));
  return (query: string): Hit[] => {
    const exact = index.search(query);
    const found = exact.length > 0 ? exact : index.search(query, { fuzzy: 0.25 });
    const phrase = phraseOf(query);
    const hasPhrase = ({ title, text }: Hit) =>
      Number(phraseOf(`${title} ${text}`).includes(phrase));
    return found
      .map((result) => {
        const section = result as unknown as Section;
        return { ...section, excerpt: excerptOf(section.text, result.terms) };
      })
      .sort((a, b) => hasPhrase(b) - hasPhrase(a))
      .slice(0, MOST_HITS);
  };
}
