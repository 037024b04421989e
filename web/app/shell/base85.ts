/** Bytes as text that needs no escapes in a script. Four take five characters, where base 64 takes 5⅓. */

const BASE = 85;
/** The digits run from "#" to "w", with "~" in place of the backslash. */
const [ZERO, BACKSLASH, TILDE] = [35, 92, 126];

/** The first character is the count of the zeros that fill up the last four bytes. */
export function toBase85(bytes: Uint8Array) {
  const padding = -bytes.length & 3;
  const words = new DataView(Uint8Array.from([...bytes, ...new Uint8Array(padding)]).buffer);
  let text = String(padding);
  for (let at = 0; at < words.byteLength; at += 4) {
    for (let place = 4; place >= 0; place -= 1) {
      const code = ZERO + (Math.floor(words.getUint32(at) / BASE ** place) % BASE);
      text += String.fromCharCode(code === BACKSLASH ? TILDE : code);
    }
  }
  return text;
}

export function fromBase85(text: string) {
  const words = new DataView(new ArrayBuffer((4 * (text.length - 1)) / 5));
  for (let at = 0, next = 1; at < words.byteLength; at += 4) {
    let word = 0;
    for (let place = 0; place < 5; place += 1) {
      const code = text.charCodeAt(next++);
      word = BASE * word + (code === TILDE ? BACKSLASH : code) - ZERO;
    }
    words.setUint32(at, word);
  }
  return new Uint8Array(words.buffer, 0, words.byteLength - Number(text[0]));
}
