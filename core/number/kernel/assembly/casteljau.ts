/** De Casteljau's averaging of `count` pairs of doubles. The right half replaces them, and the left goes to `left`. */
export function casteljau(right: usize, left: usize, count: i32): void {
  const half = f64x2.splat(0.5);
  for (let end = right + (usize(count - 1) << 4); end >= right; end -= 16, left += 16) {
    let previous = v128.load(right);
    v128.store(left, previous);
    for (let at = right; at < end; at += 16) {
      const next = v128.load(at, 16);
      v128.store(at, f64x2.mul(f64x2.add(previous, next), half));
      previous = next;
    }
  }
}
