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

/** What the Methods tab runs, with the year of the paper and the method's idea in plain words. */
export const RACERS = {
  euclidean: { label: 'Euclidean', year: 1967, idea: 'Nothing is divided out of the remainders' },
  alpak: { label: 'ALPAK', year: 1967, idea: 'Common factors are taken out around every cancellation' },
  primitive: { label: 'Primitive', year: 1967, idea: 'Each remainder is divided by the gcd of its coefficients' },
  reduced: {
    label: 'Reduced',
    year: 1967,
    idea: 'Each remainder is divided by the factor that the one before was multiplied by',
  },
  subresultant: {
    label: 'Subresultant',
    year: 1967,
    idea: 'Each remainder is divided down to determinants from Sylvester’s matrix',
  },
  bubble: {
    label: 'Bubble pivots',
    year: 1993,
    idea: 'Sylvester’s matrix of 1853 is eliminated, with its rows kept in order',
  },
  dodgson: { label: 'Dodgson', year: 2000, idea: 'A smaller, sorted matrix is eliminated, which gives exact signs' },
  recursive: {
    label: 'Recursive blocks',
    year: 2000,
    idea: 'The sorted matrix is eliminated by halving it into blocks',
  },
  modular: {
    label: 'Chinese remainders',
    year: 2000,
    idea: 'The blocks are eliminated modulo many primes, and the results are joined',
  },
  minors: { label: 'Minors', year: 2014, idea: 'Each coefficient is evaluated as a determinant of its own' },
  'van-vleck': {
    label: 'Van Vleck',
    year: 2014,
    idea: 'Three rows are eliminated at a time, and each is divided by the gcd of its entries',
  },
  'van-vleck-diagonal': {
    label: 'Van Vleck, by the diagonal',
    year: 2014,
    idea: 'Three rows are eliminated at a time, and each is divided by the diagonal entry three rows up',
  },
  vvpg: {
    label: 'Van Vleck–Pell–Gordon',
    year: 2014,
    idea: 'A few rows are eliminated at a time, and Pell and Gordon’s formula gives the signs',
  },
  'pell-gordon': {
    label: 'Pell–Gordon over ℚ',
    year: 2014,
    idea: 'Pell and Gordon’s formula turns the determinants into Sturm’s own fractions',
  },
  rational: { label: 'Long division over ℚ', year: 2014, idea: 'Each member is found by long division, as by hand' },
} as const;
export type Racer = keyof typeof RACERS;

/** Lists the names of these choices, in their order. */
export const namesOf = <K extends string>(choices: Readonly<Record<K, unknown>>): K[] => Object.keys(choices) as K[];
