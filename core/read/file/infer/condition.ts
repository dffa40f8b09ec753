// What a title, a heading or a label asks of the roots, as in `Solve for x > 0` or `Find the positive roots`.
import { halfLine, rangeFromInequality, rangeFromInterval, type StatedRange } from '../../wrappers/stated-range';

export interface Condition {
  /** Only where the text asks for this range and for nothing else. */
  readonly range?: StatedRange;
  /** The text without the words of the condition. */
  readonly rest: string;
}

/** No title is longer. */
const LONGEST = 200;

const ROOTS = String.raw`(?:roots?|zeroe?s?|solutions?|answers?|values?)\b`;
const SIGN = String.raw`(?:non-?)?(?:positive|negative)`;
const END = String.raw`-?(?:\d+(?:[./]\d+)?|pi|π|sqrt\(\d+\)|√\d+)`;
const RELATION = String.raw` ?[<>≤≥] ?`;
const LEAD = String.raw`(?:\b(?:for|with|where|when|if|given|that|assume|assuming|in|on|over|roots|solutions),? |\(|, )`;
const INEQUALITY = String.raw`(?:${END}${RELATION})?\p{L}${RELATION}${END}|${END}${RELATION}\p{L}`;
const INTERVAL = String.raw`[[(\]][^,;]{1,20}[,;][^,;]{1,20}?[\])[]\)?|between ${END} and ${END}`;

const pattern = (source: string) => new RegExp(source, 'iu');

/** The ways to state a range. The first group holds what `read` takes. */
const FORMS: readonly { readonly found: RegExp; readonly read: (text: string) => StatedRange | null }[] = [
  { found: pattern(String.raw`${LEAD}(${INEQUALITY})(?![\p{L}\d])`), read: rangeFromInequality },
  {
    found: pattern(String.raw`(?:\b(?:in|on|over|interval|range|domain|roots|solutions):? |∈ ?)(${INTERVAL})`),
    read: rangeFromInterval,
  },
  { found: pattern(String.raw`\b(${SIGN})(?= (?:real )?${ROOTS})`), read: halfLine },
];

/** Beside a range, these words ask for nothing more. Any other may, as `not`, `outside` and `largest` do. */
const PLAIN_WORDS = pattern(
  String.raw`\b(?:(?:exercise|homework|problem|sheet|part|week)s?(?: \d+)?|solve|find|determine|compute|calculate|count|` +
    String.raw`list|give|isolate|the|all|each|every|following|these|below|of|for|in|on|over|interval|real|distinct|only|` +
    String.raw`number|how|many|${ROOTS}|(?:equation|polynomial|quadratic|cubic)s?|inequalit(?:y|ies))\b`,
);

const KIND = String.raw`${SIGN}|integer|integral|whole|natural|(?:ir)?rational|non-?zero|largest|smallest|greatest|least`;
/** `Cubics with rational roots` describes the polynomials, and asks nothing of the answer. */
const DESCRIPTION = pattern(
  String.raw`\b(?:with|having|has|have) (?:\w+ ){0,2}(?:${KIND}) (?:real )?${ROOTS}|(?:${SIGN}) (?:leading|coeff|const|discrim)\w*`,
);
/** What may be a condition, though it is none of the forms. */
const HINT = pattern(
  String.raw`(?<![-=])[<>≤≥≠∈]|!=|\b(?:${SIGN}|(?:${KIND}) (?:\w+ )?${ROOTS}|(?:greater|less|larger|smaller|more) than|` +
    String.raw`(?:between|above|below|outside|equals?|equal to|mod|modulo) -?\d|(?:over|in) the (?:integers|rationals)|` +
    String.raw`unit interval|[pf]\(\p{L}\) ?= ?-?[1-9][\d./]*(?=[:.]?$| for))`,
);

function isPlain(rest: string, letter = 'x'): boolean {
  const words = rest.replace(new RegExp(PLAIN_WORDS, 'giu'), ' ').split(/[\s.,:;?!()–—-]+/);
  return words.every((word) => word === '' || word === letter);
}

/** Gives the condition that a text states or may state, or undefined if it has none. */
export function conditionIn(source: string): Condition | undefined {
  if (source.length > LONGEST) return undefined;
  const text = source
    .replaceAll('$', '')
    .replaceAll('−', '-')
    .replace(/<=|\\leq?\b/g, '≤')
    .replace(/>=|\\geq?\b/g, '≥')
    .replace(/\s+/g, ' ')
    .replace(DESCRIPTION, '');
  for (const { found, read } of FORMS) {
    const match = found.exec(text);
    if (!match) continue;
    const rest = text.replace(match[0], ' ').trim();
    const range = read(match[1]);
    return range && isPlain(rest, range.letter) ? { range, rest } : { rest };
  }
  return HINT.test(text) ? { rest: text.replace(HINT, ' ').trim() } : undefined;
}
