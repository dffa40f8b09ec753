// The ways to name a Chebyshev, Legendre, Hermite or Laguerre polynomial.
import { InputError } from '../../errors';
import { insert } from '../spelling/edits';
import type { Call } from './call';
import type { Cursor } from './cursor';
import type { Scope } from './scope';
import { numberAt, spanOf, type FamilyName, type Syntax } from './syntax';
import { isSign, type Token, type Tokens } from './tokens';

/** Each family's letter, its name in a note, and the function that names it without doubt. */
export const FAMILIES: Readonly<Record<FamilyName, { letter: string; title: string; call: string }>> = {
  chebyshevT: { letter: 'T', title: 'Chebyshev polynomial of the first kind', call: 'chebyshevT' },
  chebyshevU: { letter: 'U', title: 'Chebyshev polynomial of the second kind', call: 'chebyshevU' },
  legendre: { letter: 'P', title: 'Legendre polynomial', call: 'legendreP' },
  hermite: { letter: 'H', title: 'physicists’ Hermite polynomial', call: 'hermiteH' },
  hermiteHe: { letter: 'He', title: 'probabilists’ Hermite polynomial', call: 'hermiteHe' },
  laguerre: { letter: 'L', title: 'Laguerre polynomial', call: 'laguerreL' },
};

/** The family that a letter such as `T` stands for. */
export const familyWithLetter = (letter: string): FamilyName | undefined =>
  (Object.keys(FAMILIES) as FamilyName[]).find((name) => FAMILIES[name].letter === letter);

function member(family: FamilyName, call: Call, degree: Tokens, argument?: Tokens, alpha?: Tokens): Syntax {
  if (isSign(degree[0], '[')) {
    const advice = `Type a sum, such as 2*${FAMILIES[family].call}(3, x) - 1.`;
    throw new InputError(`A list of coefficients in this basis is not read. ${advice}`, call.name);
  }
  return {
    kind: 'family',
    family,
    degree: call.parse(degree),
    argument: argument ? call.parse(argument) : call.scope.impliedLetter(call.span),
    alpha: alpha && call.parse(alpha),
    ...call.span,
  };
}

/** `legendre(5, x)`, or `legendre(5)` in the usual variable. A Laguerre polynomial may have an α before its argument. */
export function familyCall(family: FamilyName, call: Call): Syntax {
  const [degree, ...rest] = call.arguments;
  const endsInAlpha = rest.length === 1 && /^(?:pol|gen)/i.test(call.name.text);
  if (family === 'laguerre' && (rest.length === 2 || endsInAlpha))
    return member(family, call, degree, rest[1], rest[0]);
  if (rest.length > 1) throw call.misused('5, x');
  return member(family, call, degree, rest[0]);
}

/** PARI/GP's `polchebyshev(n, kind, x)`, whose last two arguments may be left out. */
export function chebyshevOfKind(call: Call): Syntax {
  const [degree, kindTokens = [], argument, ...rest] = call.arguments;
  const kind = kindTokens.map(({ text }) => text).join('');
  if (!['', '1', '2'].includes(kind) || rest.length > 0) throw call.misused('5, 1, x');
  return member(kind === '2' ? 'chebyshevU' : 'chebyshevT', call, degree, argument);
}

/** Reads `T_5(x)` and its kin, where `name` was just taken. Gives nothing for any other name. */
export function familyByLetter(name: Token, cursor: Cursor, scope: Scope): Syntax | undefined {
  if (!name.text.includes('_') || name.text === scope.context.parameter) return undefined;
  const [letter, subscript] = name.text.split('_');
  const family = familyWithLetter(letter);
  const isIndex = scope.indices.includes(subscript);
  const [opener, variable, closer] = cursor.tokens.slice(cursor.at, cursor.at + 3);
  const isOfLetter = isSign(opener, '(') && variable?.kind === 'name' && isSign(closer, ')');
  if (!family || !isOfLetter || !(isIndex || /^\d+$/.test(subscript))) return undefined;

  const argument = scope.parse(cursor.takeBrackets(), name);
  const span = spanOf([name, closer]);
  const degree: Syntax = isIndex ? { kind: 'letter', name: subscript, ...span } : numberAt(subscript, name);
  const message = `${scope.context.quote(span)} is read as the ${FAMILIES[family].title}.`;
  const asProduct = { label: 'Read as a product', edits: [insert(name.end, '*')] };
  const asOtherHermite = { label: 'Read as the probabilists’', edits: [insert(name.start + 1, 'e')] };
  scope.context.doubt(`family ${family}`, { message, ...(family === 'hermite' ? asOtherHermite : asProduct) });
  return { kind: 'family', family, degree, argument, ...span };
}
