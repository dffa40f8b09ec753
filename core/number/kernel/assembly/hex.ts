// Long integers cross into and out of the kernel as hexadecimal text, which runtimes convert in linear time.

export const COMMA: u8 = 44;
export const MINUS: u8 = 45;

/** Writes the sign and `0x`, and returns the address after them. */
export function writePrefix(text: usize, isNegative: bool): usize {
  store<u8>(text, isNegative ? MINUS : 43);
  store<u16>(text, 0x7830, 1);
  return text + 3;
}

/** Writes the lowest `digits` ≤ 8 digits of a value. It touches eight bytes. */
export function writeDigits(text: usize, value: u32, digits: i32): void {
  let spread = u64(value << u32(32 - 4 * digits));
  spread = (spread | (spread << 16)) & ((u64(0xffff) << 32) | 0xffff);
  spread = (spread | (spread << 8)) & (u64(0x00ff00ff) * 0x100000001);
  const ones = u64(0x01010101) * 0x100000001;
  spread = (spread | (spread << 4)) & (15 * ones);
  const isLetter = ((spread + 6 * ones) >> 4) & ones;
  store<u64>(text, bswap<u64>(spread + 48 * ones + 39 * isLetter));
}

export function digitAt(text: usize): i64 {
  const code = i64(load<u8>(text));
  return (code & 15) + 9 * (code >> 6);
}
