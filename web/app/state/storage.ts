/** The browser's storage, which may be blocked or full, and then throws at any call. */

export type Place = () => Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>;

export function readText(place: Place | undefined, key: string) {
  try {
    return place?.().getItem(key) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Whether it worked. Without a text, it removes the key. */
export function writeText(place: Place | undefined, key: string, text?: string) {
  try {
    if (text === undefined) place?.().removeItem(key);
    else place?.().setItem(key, text);
    return place !== undefined;
  } catch {
    return false;
  }
}

/** Undefined where the storage is blocked. */
export function textsUnder(place: () => Storage, prefix: string) {
  try {
    const keys = Object.keys(place()).filter((key) => key.startsWith(prefix));
    return keys.map((key): [key: string, text: string] => [key, readText(place, key) ?? '']);
  } catch {
    return undefined;
  }
}

export const newKey = (prefix: string) =>
  `${prefix}${Date.now().toString(36)}-${crypto.getRandomValues(new Uint32Array(1)).join('')}`;
