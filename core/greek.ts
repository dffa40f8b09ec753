const NAMES =
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma tau ' +
  'upsilon phi chi psi omega';

/** The Greek letters by their LaTeX names: `lambda` is λ and `Lambda` is Λ. */
export const GREEK: ReadonlyMap<string, string> = new Map(
  NAMES.split(' ').flatMap((name, i) => {
    const small: [string, string] = [name, String.fromCodePoint(0x3b1 + i)];
    const capital: [string, string] = [name[0].toUpperCase() + name.slice(1), String.fromCodePoint(0x391 + i)];
    return name === 'varsigma' ? [small] : [small, capital];
  }),
);
