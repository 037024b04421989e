/** What the words of a log say: whether an event is a failure or a PM, and whether it took place. */

import { cached } from '../cells.ts';
import { mentions, oneOf, wordKey } from '../words.ts';

export type EventKind = 'failure' | 'pm' | 'start' | 'end';

const mentionsFailure = mentions(
  'failures?|failed|fail|break ?downs?|faults?|malfunction|corrective|reactive|emergency|repairs?|cm|em|bd|brkd|brk|corr|damage|고장|ariza|avhjalpande|porucha|故障\\S*|' +
    'ausfall|ausfalle|storung(en)?|instandsetzung|reparatur|pannes?|defaillances?|correcti(f|vo|va)|curati(f|ve)|depannage|' +
    'fallos?|fallas?|averias?|guast[oi]|correttiv[ao]|corretiv[ao]|falha|quebra|storing(en)?|correctief|awaria|отказ|поломка|故障',
);
const mentionsPm = mentions(
  'pms?|ppm|prev|preventive|preventative|overhauls?|wartung(en)?|vorbeugende?|preventi(f|vo|va|ef)|ппр|保养|予防保全|预防\\S*|forebygg[ae]nde|periyodik|예방\\S*|prewencyjn\\w|ennakkohuolto',
);
/** A changeover is planned too, and does not renew the machine. */
const UPKEEP = '( (maintenance|maint|service|servicing|work|work order|instandhaltung))?';
export const isPlanned = oneOf(
  `(planned|scheduled|routine|geplante?|planifiee?|programad[oa]|gepland)${UPKEEP}`,
  'p m|p',
);
const UNPLANNED = '(un|non|not) ?(planned|scheduled)|ungeplante?r?|ongepland';
const isUnplanned = oneOf(
  `(${UNPLANNED})(${UPKEEP}| (downtime|stop(page)?|outage|stillstand))`,
  'f',
);
const mentionsUnplanned = mentions(UNPLANNED);
const mentionsPlanned = mentions('planned|scheduled|geplante?');
/** It may be called preventive, but hardly makes a machine as new. */
export const isMinorWork = mentions(
  'inspect\\w*|inspektion|check|test|clean(ing)?|reinigung|lubricat\\w+|greas\\w+|schmierung|calibration',
);
const isDoubtful = mentions(
  'no|not|non|false|skipped|missed|cancell?ed|postponed|due|overdue|kein|keine|after|follow|pm 0\\d|shift',
);
/** The row that closes a failure is not another one. */
const mentionsOver = mentions(
  'end(ed)?|cleared|resolved|fixed|reset|restored|closed|finished|behoben|ende',
);
const isStart = oneOf('new|installed|installation|commissioned|commissioning|inbetriebnahme');
const isEnd = oneOf('end( of (observation|log))?|observation ends?|censored|suspen(ded|sion)');

export const isRepair = oneOf('repair(s|ed)?|reparatur');

export const markKind = (text: string) =>
  isStart(text) ? 'start' : isEnd(text) ? 'end' : undefined;

/** Undefined where only the user knows. */
export const guessKind = cached((text): EventKind | undefined => {
  const key = wordKey(text).slice(0, 79);
  if (isUnplanned(key)) return 'failure';
  if (isPlanned(key)) return 'pm';
  const [failure, pm] = [mentionsFailure(key), mentionsPm(key)];
  const aside = /[([](.{1,60})[)\]]/.exec(text)?.[1] ?? '';
  const doubtful =
    [key, aside].some((part) => isDoubtful(part) || isMinorWork(part)) || isPending(aside);
  if (markKind(text) || failure === pm || doubtful) return markKind(text);
  if (failure ? mentionsOver(key) : / ende?$/.test(key)) return undefined;
  if (mentionsUnplanned(key)) return failure ? 'failure' : undefined;
  return failure ? (mentionsPlanned(key) ? undefined : 'failure') : 'pm';
});

export const isNotDone = mentions(
  'skipped|missed|aborted|not (done|performed|completed|required)|incomplete|false alarm|no (fault|problem) found|fehlalarm|nicht durchgefuhrt',
);

export const isPending = mentions(
  'open|new|draft|planned|scheduled|pending|waiting|wappr|appr|wsch|wmatl|inprg|in progress|on hold|requested|assigned|' +
    'overdue|deferred|postponed|backlog|crtd|released|offen|geplant|ouverte?|abiert[oa]|pendiente|aperto',
);

export const isDone = mentions(
  'closed?|comp(lete[d]?)?|done|finished|ok|repaired|resolved|fixed|history|histedit|teco|clsd|cnf|erledigt|abgeschlossen|' +
    'terminee?|cloturee?|cerrad[oa]|completad[oa]|finalizad[oa]|concluid[oa]|chius[oa]|gereed|afgerond|已?完成|完了|ended|repare|verified|pass(ed)?|eseguit[oa]|zakonczon\\w|utford|tamamlandi',
);

/** A machine may stand still, against the plan, although nothing is wrong with it. */
export const isIdle = mentions(
  '(no|lack of|waiting for) (material|operator|order|staff)s?|starved|change ?over|\\w+mangel',
);
