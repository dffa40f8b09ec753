/** The highest degree at which non-real roots are located and stability is decided. It takes seconds there. */
export const MOST_COMPLEX_DEGREE = 1000;

/** The refusal past that limit. */
export const pastLimit = (what: string, degree: number): string =>
  `${what} up to degree ${MOST_COMPLEX_DEGREE.toLocaleString('en')}, and this has degree ${degree.toLocaleString('en')}.`;
