// Long integers cross into and out of the kernel as hexadecimal text, which runtimes convert in linear time.
// Going in, a number is `-1f,` or `1f,`. Coming out, it is `-0x1f,` or `+0x1f,`.

export const COMMA: u8 = 44;
export const MINUS: u8 = 45;
const PLUS: u8 = 43;
/** The two characters `0x`, in the order of memory. */
const ZERO_X: u16 = 0x7830;

/** Writes the sign and `0x`, and returns the address after them. */
export function writePrefix(text: usize, isNegative: bool): usize {
  store<u8>(text, isNegative ? MINUS : PLUS);
  store<u16>(text, ZERO_X, 1);
  return text + 3;
}

/** Ends a number, and returns the address after it. */
export function writeComma(text: usize): usize {
  store<u8>(text, COMMA);
  return text + 1;
}

/** Writes the lowest `digits` ≤ 8 digits of a value, and returns the address after them. It touches eight bytes. */
export function writeDigits(text: usize, value: u32, digits: i32): usize {
  const ones = u64(0x01010101) * 0x100000001;
  // Each digit moves into a byte of its own: by halves, by quarters, and by eighths.
  let spread = u64(value << u32(32 - 4 * digits));
  spread = (spread | (spread << 16)) & ((u64(0xffff) << 32) | 0xffff);
  spread = (spread | (spread << 8)) & (u64(0x00ff00ff) * 0x100000001);
  spread = (spread | (spread << 4)) & (15 * ones);
  // `0` has the code 48, and `a` comes 39 codes later than a tenth digit would.
  const isLetter = ((spread + 6 * ones) >> 4) & ones;
  store<u64>(text, bswap<u64>(spread + 48 * ones + 39 * isLetter));
  return text + usize(digits);
}

/** The value of the digit at an address. */
export function digitAt(text: usize): i64 {
  const code = i64(load<u8>(text));
  return (code & 15) + 9 * (code >> 6);
}

/** The address of the first comma from `text` on. */
export function nextComma(text: usize): usize {
  while (load<u8>(text) !== COMMA) text++;
  return text;
}
