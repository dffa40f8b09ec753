// What stands for `memory.ts` in the checked build, which the tests run. `build/kernel-checks.js` sends every load and
// store of the other files through `checkAccess`.
//
// Areas start on a page of 256 bytes, with unused pages between them. A table holds, for each page, the end of the
// area that it belongs to, or 0.
import { growTo } from './growth';

/** The host throws an error. */
declare function strayAccess(address: usize, bytes: usize): void;

const PAGE_BITS: usize = 8;
const PAGE: u64 = 1 << 8;
const GAP: u64 = 4 * PAGE;
const TABLE: usize = 1024;
/** After the table, which covers 2^31 bytes. */
const START: usize = TABLE + (1 << 25);
/** A new area is filled with this byte: four of them are a negative length, and eight are not a number. */
const GARBAGE: u8 = 0xff;

let end = START;

function entryFor(address: usize): usize {
  return TABLE + ((address >> PAGE_BITS) << 2);
}

/** Returns the address of a new area that is full of garbage. */
export function allocate(bytes: usize): usize {
  const address = end;
  end = growTo((u64(address) + u64(bytes) + GAP) & ~(PAGE - 1));
  for (let at = address; at < address + bytes; at += usize(PAGE)) store<u32>(entryFor(at), u32(address + bytes));
  memory.fill(address, GARBAGE, bytes);
  return address;
}

/** Gives up every area. */
export function release(): void {
  if (end > START) memory.fill(entryFor(START), 0, entryFor(end) - entryFor(START));
  end = START;
}

/** Returns the pointer, if the bytes from `offset` past it lie in one area. */
export function checkAccess(pointer: usize, offset: usize, bytes: usize): usize {
  const address = u64(pointer) + u64(offset);
  const areaEnd = address < u64(end) ? u64(load<u32>(entryFor(usize(address)))) : 0;
  if (bytes > 0 && address + u64(bytes) > areaEnd) strayAccess(usize(address), bytes);
  return pointer;
}

/** `memory.fill` within one area. */
export function checkedFill(address: usize, value: u8, bytes: usize): void {
  memory.fill(checkAccess(address, 0, bytes), value, bytes);
}

/** `memory.copy` from one area to one area. */
export function checkedCopy(to: usize, from: usize, bytes: usize): void {
  memory.copy(checkAccess(to, 0, bytes), checkAccess(from, 0, bytes), bytes);
}
