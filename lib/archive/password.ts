// The scheme that SPSS calls an "encrypted password" has two characters for each byte. Each character leaves four values
// open for each half of the byte, and the two have only one of them in common.

/** The values of a half byte that each character of the pair leaves open, as hexadecimal digits. */
const FIRST_SETS = ['2367', '0145', '89cd', 'abef'];
const SECOND_SETS = ['139b', '028a', '46ce', '57df'];

/** The values of a character's upper and lower half that choose each of those sets. */
const UPPER_KEYS = ['2', '3', '47', '56'];
const LOWER_KEYS = ['12de', '03cf', '478b', '569a'];

function decodeHalf(keys: readonly string[], first: string, second: string): string {
  const firstSet = FIRST_SETS[keys.findIndex((key) => key.includes(first))]!;
  const secondSet = SECOND_SETS[keys.findIndex((key) => key.includes(second))]!;
  return [...firstSet].find((digit) => secondSet.includes(digit))!;
}

function decodePassword(encoded: string): Uint8Array {
  const hex = [...encoded].map((character) => character.charCodeAt(0).toString(16));
  return Uint8Array.from({ length: hex.length / 2 }, (_, index) => {
    const [first, second] = [hex[2 * index]!, hex[2 * index + 1]!];
    return parseInt(decodeHalf(UPPER_KEYS, first[0]!, second[0]!) + decodeHalf(LOWER_KEYS, first[1]!, second[1]!), 16);
  });
}

/** The bytes that SPSS may have made of what the user typed. */
export function* passwordBytes(password: string): Generator<Uint8Array> {
  yield new TextEncoder().encode(password);
  if (/^(?:[!-~]{2}){1,10}$/.test(password)) yield decodePassword(password);
  // Outside Unicode mode, a western SPSS has one byte for each accented letter.
  if (/^[ -\xff]+$/.test(password)) yield Uint8Array.from(password, (character) => character.charCodeAt(0));
}
