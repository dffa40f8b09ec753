// The papers' methods as the window offers them.

/** What the Matrix tab can step through, with the year of the paper and the sentence for the first matrix. */
export const ELIMINATIONS = {
  vvpg: {
    label: 'Van Vleck–Pell–Gordon',
    year: 2014,
    opening:
      'Sylvester’s matrix of 1853 holds the coefficients of f₀ and f₁ in pairs of rows, each pair one column further right.',
  },
  'van-vleck': {
    label: 'Van Vleck’s own method',
    year: 2014,
    opening:
      'Van Vleck brings Sylvester’s matrix of 1853 to triangular form three rows at a time, and reads the members off its even rows.',
  },
  'van-vleck-diagonal': {
    label: 'Van Vleck, divided by the diagonal',
    year: 2014,
    opening:
      'Sylvester’s matrix of 1853 is brought to triangular form three rows at a time. Dividing each new row by the diagonal entry three rows up keeps it short, and leaves the members in the even rows.',
  },
  remainder: {
    label: 'One remainder',
    year: 2014,
    opening: 'To divide f₀ by f₁, write the shifts of f₁ with f₀ below them, and bring the rows to triangular form.',
  },
  bubble: {
    label: 'Bubble pivots',
    year: 1993,
    opening:
      'Dodgson’s elimination of Sylvester’s matrix of 1853 leaves every remainder, up to sign, in one of its rows.',
  },
  'di-bruno': {
    label: 'Di Bruno’s form',
    year: 1993,
    opening: 'Di Bruno’s form has the shifts of f₀ and then those of f₁, and its determinant is the resultant.',
  },
  trudi: {
    label: 'Trudi’s form',
    year: 1993,
    opening:
      'Trudi’s form has the shifts of f₀ and then those of f₁ in reverse, and its determinant is the resultant up to sign.',
  },
  dodgson: {
    label: 'Dodgson, exact signs',
    year: 2000,
    opening:
      'With the shifts of f₁ and f₀ sorted like this, Dodgson’s elimination leaves a subresultant in every second row.',
  },
  recursive: {
    label: 'Recursive blocks',
    year: 2000,
    opening:
      'The sorted shifts of f₁ and f₀ are halved again and again, down to pairs of rows that Cramer’s rule can reduce.',
  },
} as const;
export type Elimination = keyof typeof ELIMINATIONS;

/** What the Methods tab runs. */
export const RACERS = {
  euclidean: { label: 'Euclidean', year: 1967 },
  alpak: { label: 'ALPAK', year: 1967 },
  primitive: { label: 'Primitive', year: 1967 },
  reduced: { label: 'Reduced', year: 1967 },
  subresultant: { label: 'Subresultant', year: 1967 },
  bubble: { label: 'Bubble pivots', year: 1993 },
  dodgson: { label: 'Dodgson', year: 2000 },
  recursive: { label: 'Recursive blocks', year: 2000 },
  modular: { label: 'Chinese remainders', year: 2000 },
  minors: { label: 'Minors', year: 2014 },
  'van-vleck': { label: 'Van Vleck', year: 2014 },
  vvpg: { label: 'Van Vleck–Pell–Gordon', year: 2014 },
  'pell-gordon': { label: 'Pell–Gordon over ℚ', year: 2014 },
  rational: { label: 'Long division over ℚ', year: 2014 },
} as const;
export type Racer = keyof typeof RACERS;

/** Lists the names of these choices, in their order. */
export const namesOf = <K extends string>(choices: Readonly<Record<K, unknown>>): K[] => Object.keys(choices) as K[];
