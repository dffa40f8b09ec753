// The kernel's memory is a stack of work areas. An area is not cleared, and all of them are released together.
// The tests replace this file by `checked-memory.ts`.
import { growTo } from './growth';

/** Nothing lies at the lowest addresses, so that a loop may count down past the start of its area. */
const START: usize = 1024;

let end = START;

/** Returns the address of a new area, which is a multiple of 16. */
export function allocate(bytes: usize): usize {
  const address = end;
  end = growTo((u64(address) + u64(bytes) + 15) & ~15);
  return address;
}

/** Gives up every area. */
export function release(): void {
  end = START;
}
