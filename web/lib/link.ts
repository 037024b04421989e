/** An instance, its options and a plan in an address's fragment. docs/format.md has the layout. */

import { MAX_TEXT_BYTES, toDocument, unknownMembers } from './document.ts';
import { InputError, type Issue } from './errors.ts';
import type { Instance, PlantInstance } from './instance.ts';
import { isObject, type JsonObject } from './json.ts';
import { compress, expand } from './link/compression.ts';
import { seal, unseal } from './link/envelope.ts';
import type { AnyPlan } from './plant-result.ts';
import type { Options, Plan } from './result.ts';
import { StoredFormat, unchanged } from './stored/format.ts';
import { inLowestFormat, lowestFormat } from './stored/lowest.ts';
import { decisionsOf, isPlan } from './stored/plan.ts';

export interface LinkedPlan extends Plan {
  /** Only a claim: it counts once the solver has proved it again. */
  optimal?: boolean;
}

export interface LinkContent {
  instance: Instance;
  options?: Options;
  plan?: LinkedPlan;
  /** Any JSON object. The page keeps its embedding and study settings here. */
  view?: Record<string, unknown>;
}

export type AnyLinkedPlan = AnyPlan & Pick<LinkedPlan, 'optimal'>;

/** Declare what `decodeLink` gives as this, where a link may hold a plant. */
export interface AnyLinkContent extends Omit<LinkContent, 'instance' | 'plan'> {
  instance: PlantInstance;
  plan?: AnyLinkedPlan;
}

/** Some apps cut links that have more characters than this. */
export const SAFE_LINK_LENGTH = 2000;

const PROBLEMS = {
  missing: 'This is not a lotmaint link, or it was cut off at the "#". Ask for the whole link.',
  cut: 'This link is cut short or damaged. Copy the whole link again, or ask for the file.',
  damaged:
    'This link is damaged: some of its characters changed. Ask for it again, or for the file.',
  large: 'This link holds more than the limit of 5 MB.',
};

const LINK = new StoredFormat<JsonObject>({
  steps: [unchanged],
  newer: () => 'This link comes from a newer version of lotmaint. Open it with that version.',
  damaged: () => PROBLEMS.damaged,
});

/**
 * Returns the fragment without its "#", or with `base` the whole address. The instance is stored,
 * valid or not, in the lowest format that holds it. Of a result given as `plan`, what follows from
 * its decisions is left out.
 */
export function encodeLink(content: AnyLinkContent, base?: string | URL): string {
  const fragment = fragmentOf(content, Infinity);
  return base === undefined ? fragment : `${withoutFragment(base)}#${fragment}`;
}

/** For an address that follows each edit. A large plant's is longer, and spares the page a stall. */
export const quickFragment = (content: AnyLinkContent) => fragmentOf(content, 20_000);

function fragmentOf(content: AnyLinkContent, thoroughBytes: number): string {
  const faults = shapeFaults(content);
  if (faults.length > 0) throw new InputError(faults);
  const { options, view } = content;
  const plan = content.plan && withClaim(content.plan);
  const format = lowestFormat(content.instance);
  const instance = format === 1 ? inLowestFormat(content.instance) : content.instance;
  const version = plan && 'machines' in plan ? 2 : format;
  const known = { instance, options, plan, view };
  const document = toDocument({ ...known, ...unknownMembers(content, Object.keys(known)) }, faults);
  if (faults.length > 0) throw new InputError(faults);
  const bytes = new TextEncoder().encode(document);
  if (bytes.length > MAX_TEXT_BYTES) throw linkError('large');
  return `v${version}-${seal(compress(bytes, version, bytes.length > thoroughBytes ? 1 : 6))}`;
}

/** Takes an address or its fragment. The solver, not this, checks the instance and the plan. */
export function decodeLink(link: string | URL): LinkContent {
  const parts = findFragment(String(link));
  if (!parts) throw linkError('missing');
  const upgrade = LINK.upgradeFrom(parts.version);
  const packed = unseal(parts.body);
  if (typeof packed === 'string') throw linkError(packed);
  let content: unknown;
  try {
    const text = expand(packed, parts.version, MAX_TEXT_BYTES);
    content = text && JSON.parse(text, text.includes('$nonfinite') ? reviveNonFinite : undefined);
  } catch {
    throw linkError('damaged');
  }
  if (content === undefined) throw linkError('large');
  const upgraded: unknown = isObject(content) && upgrade(content);
  if (shapeFaults(upgraded).length > 0) throw linkError('damaged');
  return upgraded as LinkContent;
}

/** Whether an address or fragment is meant as a link, intact or not, and not as a page's anchor. */
export function isLink(text: string): boolean {
  return findFragment(text) !== undefined;
}

function findFragment(link: string): { version: number; body: string } | undefined {
  // A redirecting mail filter may encode a link that was encoded already.
  const plain = link
    .replace(/\s/g, '')
    .replace(/%(?:25)*([0-9a-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
    .replace(/[^!-~]|[<>]/g, '');
  const match = /#v(\d+)(?:-|$)/.exec(plain) ?? /^\W*v(\d+)(?:-|$)/.exec(plain);
  if (!match) return undefined;
  return { version: Number(match[1]), body: plain.slice(match.index + match[0].length) };
}

function withoutFragment(base: string | URL): string {
  try {
    return new URL(base).href.replace(/#.*/, '');
  } catch {
    const message = `"${String(base)}" is not a full address, such as https://example.org/lotmaint/.`;
    throw new InputError([{ path: '/base', message }]);
  }
}

function withClaim(plan: AnyLinkedPlan): AnyLinkedPlan {
  return {
    ...decisionsOf(plan),
    optimal: plan.optimal ?? ('status' in plan ? plan.status === 'optimal' : undefined),
  };
}

function shapeFaults(content: unknown): Issue[] {
  if (!isObject(content) || !isObject(content.instance)) {
    return [{ path: '/instance', message: 'A link needs an object, as in { instance: { ... } }.' }];
  }
  const faults = ['options', 'view']
    .filter((key) => content[key] !== undefined && !isObject(content[key]))
    .map((key) => ({ path: `/${key}`, message: 'Must be an object.' }));
  if (content.plan !== undefined && !isPlan(content.plan)) {
    faults.push({
      path: '/plan',
      message:
        'A plan needs the lists pm and products[].production, or machines that each have them.',
    });
  }
  return faults;
}

function reviveNonFinite(_key: string, value: unknown): unknown {
  return isObject(value) && typeof value.$nonfinite === 'string' ? Number(value.$nonfinite) : value;
}

function linkError(problem: keyof typeof PROBLEMS): InputError {
  return new InputError([{ path: '', message: PROBLEMS[problem] }]);
}
