/** De Casteljau's averaging of `count` pairs of doubles. The right half replaces them, and the left goes to `left`. */
export function casteljau(right: usize, left: usize, count: i32): void {
  const half = f64x2.splat(0.5);
  for (let level = 0; level < count; level++) {
    const end = right + (usize(count - 1 - level) << 4);
    let previous = v128.load(right);
    v128.store(left + (usize(level) << 4), previous);
    for (let at = right; at < end; at += 16) {
      const next = v128.load(at, 16);
      v128.store(at, f64x2.mul(f64x2.add(previous, next), half));
      previous = next;
    }
  }
}
