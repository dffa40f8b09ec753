/** The scalings in which the members of a Sturm sequence can be shown. They differ by positive factors only. */
export const FORMS = ['vvpg', 'primitive', 'pell-gordon'] as const;
export type Form = (typeof FORMS)[number];

/** What each form is called in the window and on a handout, and what that means. */
export const FORM_WORDS: Readonly<Record<Form, { readonly label: string; readonly meaning: string }>> = {
  vvpg: {
    label: 'Integer',
    meaning: 'each member is scaled so that its coefficients are determinants from Sylvester’s matrix',
  },
  primitive: { label: 'Simplest', meaning: 'each member is scaled to the smallest whole numbers' },
  'pell-gordon': { label: 'By hand', meaning: 'each member is the negated remainder as the long division leaves it' },
};

/** Tells whether a method's name is that of a form. */
export const isForm = (name: string): name is Form => FORMS.some((form) => form === name);
