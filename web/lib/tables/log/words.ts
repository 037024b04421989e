/** What the words of a log say: whether an event is a failure or a PM, and whether it took place. */

import { cached } from '../cells.ts';
import { mentions, oneOf, wordKey } from '../words.ts';

export type EventKind = 'failure' | 'pm' | 'start' | 'end';

const mentionsFailure = mentions(
  'failures?|failed|fail|break ?downs?|faults?|malfunction|corrective|reactive|emergency|repairs?|cm|em|bd|corr|' +
    'ausfall|ausfalle|storung(en)?|instandsetzung|reparatur|pannes?|defaillances?|correcti(f|vo|va)|curati(f|ve)|depannage|' +
    'fallos?|fallas?|averias?|guast[oi]|correttiv[ao]|corretiv[ao]|falha|quebra|storing(en)?|correctief|awaria|отказ|поломка|故障',
);
const mentionsPm = mentions(
  'pms?|ppm|prev|preventive|preventative|overhauls?|wartung(en)?|vorbeugende?|preventi(f|vo|va|ef)|ппр|保养|予防保全',
);
/** A changeover is planned too, and does not renew the machine. */
const UPKEEP = '( (maintenance|maint|service|servicing|work|work order|instandhaltung))?';
const isPlanned = oneOf(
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
const isDoubtful = mentions(
  'no|not|non|false|skipped|missed|cancell?ed|postponed|due|overdue|inspection|check|test|kein|keine|after|follow|pm 0\\d|' +
    'shift|cleaning|lubrication|calibration',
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
  if (markKind(text) || failure === pm || isDoubtful(key)) return markKind(text);
  if (failure && mentionsOver(key)) return undefined;
  if (mentionsUnplanned(key)) return failure ? 'failure' : undefined;
  return failure ? (mentionsPlanned(key) ? undefined : 'failure') : 'pm';
});

export const isNotDone = mentions(
  'skipped|missed|aborted|not (done|performed|completed|required)|incomplete|nicht durchgefuhrt',
);

export const isPending = mentions(
  'open|new|draft|planned|scheduled|pending|waiting|wappr|appr|wsch|wmatl|inprg|in progress|on hold|requested|assigned|' +
    'overdue|deferred|postponed|backlog|crtd|released|offen|geplant|ouverte?|abiert[oa]|pendiente|aperto',
);

export const isDone = mentions(
  'closed?|comp(lete[d]?)?|done|finished|ok|repaired|resolved|fixed|history|histedit|teco|clsd|cnf|erledigt|abgeschlossen|' +
    'terminee?|cloturee?|cerrad[oa]|completad[oa]|finalizad[oa]|concluid[oa]|chius[oa]|gereed|afgerond|完成|完了',
);
