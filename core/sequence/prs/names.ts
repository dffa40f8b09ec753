/** The methods for a remainder sequence of two polynomials. The default comes first. */
export const PRS_METHODS = [
  'subresultant',
  'euclidean',
  'alpak',
  'primitive',
  'reduced',
  'bubble',
  'dodgson',
  'recursive',
  'modular',
] as const;
export type PrsMethod = (typeof PRS_METHODS)[number];
