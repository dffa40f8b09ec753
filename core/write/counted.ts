/** `1 root` or `3 roots`, for a noun whose plural adds an s. */
export const counted = (n: number, noun: string): string => `${n} ${noun}${n === 1 ? '' : 's'}`;

/** `3 distinct real roots`. */
export const countText = (distinct: number): string => counted(distinct, 'distinct real root');

/** `2 non-real roots`, counted with multiplicity. */
export const nonrealCountText = (count: number): string => counted(count, 'non-real root');
