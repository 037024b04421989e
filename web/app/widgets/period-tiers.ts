/** Names of periods in two tiers, as "2027-03" above "01", "08" and "15". */

const SHORT_NAME = 4;
const LAST_PART = /^(.*[^\s/.-])[\s/.-]+([^\s/.-]+)$/su;

export interface Tiers {
  /** Runs of periods whose names start alike. None, where splitting would not help. */
  groups: { name: string; count: number }[];
  tails: string[];
}

export function periodTiers(names: string[]): Tiers {
  const whole: Tiers = { groups: [], tails: names };
  const { groups, tails }: Tiers = { groups: [], tails: [] };
  if (names.every((name) => name.length <= SHORT_NAME)) return whole;
  for (const full of names) {
    // Rolling forward may add a name of another kind, which stays whole.
    const [, name = '', tail = full] = LAST_PART.exec(full) ?? [];
    const last = groups.at(-1);
    if (last?.name === name) last.count += 1;
    else groups.push({ name, count: 1 });
    tails.push(tail);
  }
  const helps = groups.some(({ name }) => name) && 2 * groups.length <= names.length;
  return helps ? { groups, tails } : whole;
}
