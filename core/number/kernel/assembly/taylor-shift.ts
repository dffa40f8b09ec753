// p(x + 1) by Horner's rule, on signed limbs of 52 bits. Multiplying by x + 1 at most doubles a limb, so eight steps
// run in registers before anything has to be carried.
import { digitAt, MINUS, nextComma, writeComma, writeDigits, writePrefix } from './hex';
import { allocate } from './memory';

const BITS = 52;
const DIGITS_IN_LIMB: usize = 13;
const MASK: i64 = (i64(1) << BITS) - 1;

/** A table of zeros, with one row for each limb and one column for each number. */
function newTable(columns: i32, limbs: i32): usize {
  const bytes = usize(columns * limbs) << 3;
  const table = allocate(bytes);
  memory.fill(table, 0, bytes);
  return table;
}

/** Reads a number that a comma ends into a column whose limbs lie `stride` apart. Returns the address after it. */
function readColumn(text: usize, column: usize, stride: usize): usize {
  const isNegative = load<u8>(text) === MINUS;
  const start = text + usize(isNegative);
  const comma = nextComma(start);
  let end = comma;
  for (let at = column; end > start; at += stride) {
    const from = end - min<usize>(DIGITS_IN_LIMB, end - start);
    let limb: i64 = 0;
    for (let digit = from; digit < end; digit++) limb = (limb << 4) + digitAt(digit);
    store<i64>(at, isNegative ? -limb : limb);
    end = from;
  }
  return comma + 1;
}

/** Writes the number in a column, whose highest limb alone has a sign. Returns the address after it. */
function writeColumn(text: usize, column: usize, stride: usize, limbs: i32): usize {
  const isNegative = load<i64>(column + usize(limbs - 1) * stride) < 0;
  let carry: i64 = 0;
  let top = 0;
  for (let j = 0; j < limbs; j++) {
    const at = column + usize(j) * stride;
    carry += isNegative ? -load<i64>(at) : load<i64>(at);
    store<i64>(at, carry & MASK);
    if ((carry & MASK) !== 0) top = j;
    carry >>= BITS;
  }
  text = writePrefix(text, isNegative);
  for (let j = top; j >= 0; j--) {
    const limb = load<i64>(column + usize(j) * stride);
    text = writeDigits(text, u32(limb >> 32), 5);
    text = writeDigits(text, u32(limb), 8);
  }
  return writeComma(text);
}

/** Eight steps of Horner's rule on one limb of every coefficient. `next` has that limb of the next eight terms. */
function sweep(row: usize, length: i32, next: usize, carries: usize, mask: i64): void {
  let d0 = load<i64>(next);
  let d1 = load<i64>(next, 8);
  let d2 = load<i64>(next, 16);
  let d3 = load<i64>(next, 24);
  let d4 = load<i64>(next, 32);
  let d5 = load<i64>(next, 40);
  let d6 = load<i64>(next, 48);
  let d7 = load<i64>(next, 56);
  const end = row + (usize(length) << 3);
  const toCarry = carries - row;
  for (; row < end; row += 8) {
    const v0 = load<i64>(row);
    const v1 = v0 + d0;
    const v2 = v1 + d1;
    const v3 = v2 + d2;
    const v4 = v3 + d3;
    const v5 = v4 + d4;
    const v6 = v5 + d5;
    const v7 = v6 + d6;
    const sum = v7 + d7 + load<i64>(row + toCarry);
    store<i64>(row, sum & mask);
    store<i64>(row + toCarry, sum >> BITS);
    d0 = v0;
    d1 = v1;
    d2 = v2;
    d3 = v3;
    d4 = v4;
    d5 = v5;
    d6 = v6;
    d7 = v7;
  }
}

/**
 * Reads `count` coefficients, a multiple of 8, highest power first. Writes the lowest `kept` coefficients of the
 * shifted polynomial over the same text, lowest first, and returns its end. Those and the coefficients that are read
 * must fit in `limbs` − 1 limbs.
 */
export function taylorShift(text: usize, count: i32, kept: i32, limbs: i32): usize {
  const terms = newTable(count, limbs);
  const termStride = usize(count) << 3;
  let source = text;
  for (let i = 0; i < count; i++) source = readColumn(source, terms + (usize(i) << 3), termStride);

  const result = newTable(kept, limbs);
  const stride = usize(kept) << 3;
  const carries = allocate(stride);
  for (let done = 0; done < count; done += 8) {
    const length = min(kept, done + 8);
    memory.fill(carries, 0, usize(length) << 3);
    for (let j = 0; j < limbs; j++) {
      const nextTerms = terms + usize(j) * termStride + (usize(done) << 3);
      // The highest limb keeps all its bits, and with them the sign.
      const mask = j < limbs - 1 ? MASK : -1;
      sweep(result + usize(j) * stride, length, nextTerms, carries, mask);
    }
  }

  for (let column = result; column < result + stride; column += 8) text = writeColumn(text, column, stride, limbs);
  return text;
}
