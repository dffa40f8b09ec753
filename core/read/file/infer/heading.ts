// What one heading says about its column. The cells below have to bear it out.
import { plain } from '../cell';

/**
 * - `degree`: the power of a row's coefficient, or the degree of a row's polynomial.
 * - `index`: it counts the rows.
 * - `result`: something that follows from a polynomial, as in the tables that are exported.
 * - `aside`: it has nothing to do with the mathematics.
 * - `side`: the other side of an equation.
 */
export type Meaning = (typeof VOCABULARY)[number][0];

const FUNCTION = String.raw`[pf] ?\(\p{L}\)`;
const POLYNOMIAL = String.raw`pol[iy]n[oô]m\p{L}*|polys?|expr|expressions?|equations?|formulas?|functions?|input`;

const VOCABULARY = [
  ['name', 'names?|labels?|titles?|id|member|exercise|problem|question|no\\.?|nr\\.?|number|#|n°|nom|nombre'],
  ['polynomial', String.raw`(?:${POLYNOMIAL})(?: ?\(?[pf]?\(?\p{L}\){1,2})?|${FUNCTION}(?: ?=)?`],
  ['coefficient', String.raw`(?:coeff?s?|[ck]o[eé]ff?i[cz]ient\p{L}*)\.?|estimate|[abc] ?[([]?[ikn][)\]]?`],
  ['power', String.raw`powers?(?: of \p{L})?|pow|exponents?|exp|terms?|monomials?|potenz`],
  ['degree', 'degree|deg|order|grad|[nk]'],
  ['index', String.raw`index|idx|row|[ij]|unnamed: 0|\.\.\.1`],
  [
    'range',
    '(?:search )?(?:range|interval|intervall|intervalle|domain)|in|(?:condition|constraint|restriction)s?|where',
  ],
  [
    'lower',
    String.raw`(?:lower|left)(?: (?:end|bound|limit|endpoint))?|from|start|lo|low|lb|[xt] ?(?:min|from|lo)|von`,
  ],
  [
    'upper',
    String.raw`(?:upper|right)(?: (?:end|bound|limit|endpoint))?|to|end|stop|hi|high|ub|[xt] ?(?:max|to|hi)|bis`,
  ],
  [
    'result',
    String.raw`(?:(?:number of|distinct|real|expected|n|num) ?)*(?:roots?|zeros?|solutions?)(?: ?\d+)?|answers?|results?|` +
      String.raw`count|expected|distinct|(?:with )?multiplicity|decimal|as text|exact|minimal.*|factors?|content|case|` +
      String.raw`definition|discriminant|derivative|sign at .*|digits of .*|method|milliseconds|re|im|stable.*|` +
      String.raw`(?:lower|upper) (?:exactly|included)|(?:continuous|discrete) time|system|boundary|verdict|reason|on the (?:axis|circle)`,
  ],
  [
    'aside',
    String.raw`points?|marks?|score|grade|weight|notes?|comments?|remarks?|hints?|description|source|date|year|page|` +
      String.raw`author|student|difficulty|level|error|paper|tol|tolerance|digits|std\.? ?err.*|[tp][ .]value|pr\W.*`,
  ],
  ['side', '=|equals|equal to|r\\.?h\\.?s\\.?|right.?(?:hand.)?side|target'],
] as const;

const PATTERNS = VOCABULARY.map(([meaning, words]) => [meaning, new RegExp(`^(?:${words})$`, 'u')] as const);

/** As in `equation (x > 0)`. */
const CONDITION = /(?<=\p{L}{4}) (?:\(|for |with |where )[^<>≤≥]{1,20}[<>≤≥].*$/u;

/** No heading is longer. */
const LONGEST = 100;

/** Gives a heading in plain signs, without a colon or a unit such as ` [m/s]` at its end. */
export function plainHeading(text: string): string {
  if (text.length > LONGEST) return '';
  return plain(text.replace(/^\$(.+)\$$/, '$1')).replace(
    /:$|(?<=\S) (?:\[[^\]\d,]*\]|\((?:\p{L}{2}[^)]*|[^)]*\/[^)]*)\))$/u,
    '',
  );
}

/** Gives what the heading means, or undefined for a word that is not known. */
export function headingMeaning(text: string): Meaning | undefined {
  const heading = plainHeading(text).toLowerCase().replaceAll('_', ' ').replace(CONDITION, '');
  return PATTERNS.find(([, pattern]) => pattern.test(heading))?.[0];
}
