/** The scalings in which the members of a Sturm sequence can be shown. */
export const FORMS = ['vvpg', 'primitive', 'pell-gordon'] as const;
export type Form = (typeof FORMS)[number];
