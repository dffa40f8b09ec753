export const counted = (n: number, noun: string): string => `${n} ${noun}${n === 1 ? '' : 's'}`;

export const countText = (distinct: number): string => counted(distinct, 'distinct real root');

/** `2 non-real roots`, counted with multiplicity. */
export const nonrealCountText = (count: number): string => counted(count, 'non-real root');
