/** The host throws an error. */
declare function outOfMemory(): void;

const PAGE: u64 = 1 << 16;
/** Addresses stay positive as 32-bit integers, which is how they reach the host. */
const MOST_BYTES: u64 = (1 << 31) - PAGE;

/** Makes the memory at least `end` bytes long, and returns that address. */
export function growTo(end: u64): usize {
  if (end > MOST_BYTES) outOfMemory();
  const missingPages = i32((end + PAGE - 1) / PAGE) - memory.size();
  if (missingPages > 0 && memory.grow(missingPages) < 0) outOfMemory();
  return usize(end);
}
