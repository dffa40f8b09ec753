export const counted = (n: number, noun: string): string => `${n} ${noun}${n === 1 ? '' : 's'}`;

export const countText = (distinct: number): string => counted(distinct, 'distinct real root');
