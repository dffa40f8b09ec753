// Nobody writes a polynomial so that its bare numbers or its like terms merge, unless something was lost on the way.
// Each repair guesses what; the first that fits gives the note its other reading. Where none fits, as in the worked
// step x² + 3x + 2x + 6, the text is taken to be meant.
import type { Context, Doubt } from '../context';
import { insert, replace, type Edit } from '../spelling/edits';
import { spanOf, type Syntax } from '../syntax/syntax';
import { mergingTerms, monomialOf, type Monomial } from './monomials';

interface Sum {
  /** Null for a term that is no monomial. */
  readonly terms: readonly (Monomial | null)[];
  readonly merging: ReadonlySet<Monomial>;
  /** Whether the sum is the whole polynomial, and not a bracket or one side of an equation. */
  readonly isWhole: boolean;
  readonly variable: string;
  readonly context: Context;
}

type Repair = (sum: Sum) => Doubt | null;

/** `0.5z-2` was 0.5z⁻² before it was copied. */
const negativeExponents: Repair = ({ terms, merging, context }) => {
  const pairs = terms.flatMap((term, i) => {
    const next = terms[i + 1];
    const endsInLetter = term?.factors.at(-1)?.kind === 'letter';
    if (!term || !next || !endsInLetter || !/^-[1-9]\d?$/.test(context.slice(next.syntax))) return [];
    return merging.has(term) || merging.has(next) ? [{ term, next }] : [];
  });
  if (pairs.length === 0) return null;
  const [{ term, next }] = pairs;
  const place = spanOf([term.factors[term.factors.length - 1], next.syntax]);
  return {
    message: `${context.quote(place)} is read as a subtraction, not as a power, so terms merge.`,
    label: 'Read as negative exponents',
    edits: pairs.map((pair) => insert(pair.next.syntax.start, '^')),
  };
};

/** `x*2` is a slip for `x**2`. */
const singleStar: Repair = ({ terms, merging, context }) => {
  const places = terms.flatMap((term) => {
    const [letter, number] = term?.factors.slice(-2) ?? [];
    const fits = term && merging.has(term) && letter.kind === 'letter' && number?.kind === 'number';
    return fits && /^(?:[2-9]|[1-9]\d)$/.test(number.text) ? [{ letter, number }] : [];
  });
  if (places.length === 0) return null;
  return {
    message: `${context.quote(spanOf([places[0].letter, places[0].number]))} is read as a product, so like terms merge.`,
    label: 'Read as a power',
    edits: places.map(({ letter, number }) => ({ start: letter.end, end: number.start, text: '^' })),
  };
};

function withDegree({ syntax, factors, letter, exponent }: Monomial, degree: number, variable: string): Edit {
  if (exponent) return replace(exponent, String(degree));
  const power = degree === 1 ? '' : `^${degree}`;
  const typedLetter = factors.find(({ kind }) => kind === 'letter');
  return letter && typedLetter ? insert(typedLetter.end, power) : insert(syntax.end, `*${variable}${power}`);
}

/** The edits that make the degrees of terms in ascending order distinct, by raising terms into the gaps. */
function spread(ascending: readonly Monomial[], variable: string): Edit[] | null {
  const edits: Edit[] = [];
  let typed = -1;
  let reached = -1;
  for (const term of ascending) {
    if (term.degree < typed) return null;
    const degree = Math.max(term.degree, reached + 1);
    // A typed exponent may be a slip, but it is not pushed up by others.
    if (degree > term.degree && term.exponent && (edits.length > 0 || term === ascending.at(-1))) return null;
    if (degree > term.degree) edits.push(withDegree(term, degree, variable));
    typed = term.degree;
    reached = degree;
  }
  return edits;
}

/** The edit that lowers the second of two like terms into the gap below it, where all others descend. */
function lowered(descending: readonly Monomial[], variable: string): Edit[] | null {
  const twin = descending.findIndex((term, i) => i > 0 && term.degree === descending[i - 1].degree);
  const degrees = descending.map(({ degree }, i) => degree - Number(i === twin));
  const isInOrder = degrees.every((degree, i) => degree > (degrees[i + 1] ?? -1));
  if (twin < 0 || !isInOrder) return null;
  const { exponent, factors } = descending[twin];
  if (exponent) return [withDegree(descending[twin], degrees[twin], variable)];
  const [coefficient, letter] = factors;
  return letter?.kind === 'letter' ? [{ start: coefficient.end, end: letter.end, text: '' }] : null;
}

/** The terms are in order, and there is room for the powers that some have lost: `x + 3x + 2`, `x^2 - 3 + 2`. */
const lostPowers: Repair = ({ terms, merging, isWhole, variable, context }) => {
  const monomials = terms.filter((term) => term !== null);
  const isInVariable = monomials.every(({ letter }) => letter === '' || letter === variable);
  if (!isWhole || !isInVariable || monomials.length < terms.length) return null;
  const edits =
    spread([...monomials].reverse(), variable) ?? spread(monomials, variable) ?? lowered(monomials, variable);
  if (!edits) return null;
  const [first, second] = [...merging].map(({ syntax }) => context.quote(syntax));
  return {
    message: `${first} and ${second} merge into one term, as if a power were lost.`,
    label: 'Put the powers in order',
    edits,
  };
};

/** Each name is also the kind of its doubt. */
const REPAIRS: Readonly<Record<string, Repair>> = { negativeExponents, singleStar, lostPowers };

/** Notes terms of one sum that merge in a way that a lost sign explains. */
export function doubtMerges(parts: readonly Syntax[], isWhole: boolean, variable: string, context: Context): void {
  const terms = parts.map(monomialOf);
  const merging = mergingTerms(terms);
  if (merging.size === 0) return;
  for (const [kind, repair] of Object.entries(REPAIRS)) {
    const doubt = repair({ terms, merging, isWhole, variable, context });
    if (doubt) return context.doubt(kind, doubt);
  }
}
