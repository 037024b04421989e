/** What the status or the type of an order says about whether it is demand. */

import type { Profile } from '../mapping/draft.ts';
import type { Verdict } from '../mapping/filters.ts';
import { hasWord, mentions, oneOf } from '../words.ts';

const isDoubtful = mentions(
  'quot(e|ation)( sent)?|draft|lost|expired|refunded|returned|failed|hold|blocked|gesperrt|not? (approved|confirmed|active)',
);
/** Any other status is a question, since no list could hold all that void an order. */
const isLive = mentions(
  'open(ed)?|new|active|ok|firm(ed)?|planned|forecast|actual|(un)?confirmed|approved|accepted|released|booked|entered|order(ed)?|sale|' +
    'pending|awaiting|process(ing|ed)?|progress|partial(ly)?|back ?order(ed)?|picked|packed|ready|(un|de)?(ship(ped)?|deliver(ed|y)?|fulfill?(ed|ment)|paid|bill(ed)?)|' +
    'invoiced?|posted|authori[sz]ed|sent|complete(d)?|closed?|done|locked|resolved|overdue|late|on time|transit|dispatched|' +
    'offen|bestatigt|freigegeben|(teil)?geliefert|erledigt|abgeschlossen|fakturiert|ouverte?|confirmee?|validee?|livree?|en cours|facturee?|' +
    'a(b|bi|p)ert[oa]|confirmad[oa]|pend(i)?ente|entreg(ad[oa]|ue)|fa(c)?turad[oa]|confermat[oa]|evas[oa]|bevestigd|geleverd',
);
const isOtherDocument = oneOf(
  'returns?( order)?|credit( (memo|note))?|gutschrift|retoure|purchase( order)?|transfer( order)?|receipt|output|production|consumption|scrap|bill|adjustment|blanket( order)?|charge|fee|freight|shipping|g l account',
);

export function judgeOrder(value: string, { meaning, sample }: Profile): Verdict {
  // The states of a country are no statuses.
  const isStatus =
    meaning.has('status') && (!meaning.has('customer') || sample.some(({ text }) => isLive(text)));
  const doubtful = isStatus
    ? isDoubtful(value) || !isLive(value)
    : meaning.has('type') && isOtherDocument(value);
  return value && doubtful ? 'doubtful' : 'counts';
}

/** Returns, charges and purchases among sales orders, by their numbers or under any heading. */
export function otherDocuments({ meaning }: Profile, values: string[]): string[] {
  if (values.some((text) => /^SO\W?\d/.test(text)))
    return values.filter((text) => /^([PMW]O|Q[A-Z]*)\W?\d/.test(text));
  const isTaken = meaning.has('type', 'customer', 'person', 'site', 'name', 'note');
  return isTaken ? [] : values.filter((text) => hasWord(text) && isOtherDocument(text));
}
