/** Tells of each sign in a column whether it differs from the last one above it. Zeros are passed over. */
export function changesDown(signs: readonly number[]): boolean[] {
  let last = 0;
  return signs.map((sign) => {
    const isChange = sign * last < 0;
    if (sign !== 0) last = sign;
    return isChange;
  });
}
