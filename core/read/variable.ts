// Decides which of a text's letters are the variable.
import { InputError } from '../errors';
import { GREEK } from '../greek';
import { quoted, type Context } from './reading';
import { isSign, type Token } from './tokens';

const FUNCTION =
  /^(?:(?:a|arc)?(?:sin|cos|tan|cot)h?|sec|csc|exp|log|ln|lg|abs|floor|ceil|mod|sum|prod|int)(?:.|\d+)?$/i;

function refuseNonVariable(before: Token | undefined, token: Token, next: Token | undefined): void {
  const name = token.text.replace('\\', '');
  const refuse = (message: string) => {
    throw new InputError(message, token);
  };
  if (/^(?:sqrt|cbrt|surd)/i.test(name))
    refuse(`${quoted(name)} gives no rational coefficient. Type a decimal or a fraction, such as 1.4142.`);
  if (/^(?:π|[Pp][iI](?:[xt]|$))/.test(name))
    refuse('π is not rational. Type a decimal or a fraction in its place, such as 3.14159.');
  if (/^(?:inf|infinity|nan|oo|null|none)$/i.test(name)) refuse(`${quoted(name)} is not a number. Type a finite one.`);
  if (name === 'O' && isSign(next, '(')) refuse('O(…) stands for terms that are not known. Leave it out.');
  if (/^(?:marks?|points?|pts?)$/i.test(name) && isSign(next, ')]') && before?.kind === 'number' && token.gap)
    refuse('The marks of an exercise are no part of the polynomial. Leave them out.');
  if (FUNCTION.test(name))
    refuse(
      `The function ${quoted(name)} is no polynomial. Type a polynomial that approximates it, such as its series.`,
    );
  if (name !== token.text) refuse(`The LaTeX command ${quoted(token.text)} is not read. Type what it stands for.`);
  if (/^\p{L}{3}/u.test(name) && !GREEK.has(name) && isSign(next, '([') && next?.gap === '')
    refuse(`The function ${quoted(name)} is not known. If it is the variable, type * before the bracket.`);
}

/** Functions, constants and other names that cannot be a variable. */
export const refuseNonVariables = (tokens: readonly Token[]): void =>
  tokens.forEach((token, i) => token.kind === 'name' && refuseNonVariable(tokens[i - 1], token, tokens[i + 1]));

/** `x3` becomes x^3 where the text has no power sign and that gives more than x¹. */
function withSuffixPowers(tokens: readonly Token[], hasPowerSign: boolean, context: Context): readonly Token[] {
  const parts = ({ kind, text }: Token) => (kind === 'name' ? /^(\p{L}+)(\d+)$/u.exec(text) : null);
  const example = tokens.map(parts).find((match) => match && Number(match[2]) > 1);
  if (!example || hasPowerSign) return tokens;
  const [typed, letter, digits] = example;
  const power = `${letter}^${digits}`;
  const isOnlyName = tokens.every(({ kind, text }) => kind !== 'name' || text === typed);
  if (context.options.suffix === 'name' && isOnlyName) {
    const alternative = { label: `Read as ${power}`, options: { suffix: 'power' } } as const;
    context.note('suffix', `${quoted(typed)} is read as the name of the variable.`, alternative);
    return tokens;
  }
  const alternative = isOnlyName ? ({ label: 'Read as a name', options: { suffix: 'name' } } as const) : undefined;
  context.note('suffix', `${quoted(typed)} is read as ${power}.`, alternative);
  return tokens.flatMap((token): Token[] => {
    const [, name, exponent] = parts(token) ?? [];
    if (!name) return [token];
    const tail = { start: token.start + name.length, end: token.end, gap: '' };
    return [
      { ...token, text: name },
      { ...tail, kind: 'sign', text: '^' },
      { ...tail, kind: 'number', text: exponent },
    ];
  });
}

/** `xx` and `ax` are products of letters, and so is `at` beside a lone `t`; `rate` and `pH` are names. */
function letters(token: Token, lone: ReadonlySet<string>): Token[] {
  if (token.kind !== 'name' || GREEK.has(token.text)) return [token];
  const isProduct =
    /^(?:(\p{L})\1{1,9}|\p{L}[xyz]|[xyz]\p{L}|xyz)$/u.test(token.text) ||
    (/^\p{L}{2}$/u.test(token.text) && [...token.text].some((letter) => lone.has(letter)));
  return isProduct ? [...token.text].map((text, i) => ({ ...token, text, gap: i === 0 ? token.gap : '' })) : [token];
}

/** Letter case and the Cyrillic twin of x do not make a second variable. */
export const identity = (name: string): string => (GREEK.get(name) ?? name).toLowerCase().replace('х', 'x');

/** The text might be read with one of its letters as a parameter. */
export class SecondLetterError extends InputError {}

function twoVariables(first: Token, second: Token): InputError {
  const constant = [first, second].find(({ text }) => /^[eEiIj]$/.test(text));
  if (constant)
    return new InputError(
      `${quoted(constant.text)} is a second variable, or a constant that is not rational. Put a number in its place.`,
      constant,
    );
  const hint = /\d$/.test(first.text) || /\d$/.test(second.text) ? ' For a power, type ^ before the exponent.' : '';
  return new SecondLetterError(
    `There are two variables, ${quoted(first.text)} and ${quoted(second.text)}. Put a number in place of one.${hint}`,
    second,
  );
}

function threeVariables([first, second]: readonly Token[], third: Token): InputError {
  return new InputError(
    `${quoted(third.text)} is a third letter, after ${quoted(first.text)} and ${quoted(second.text)}. ` +
      'Two are the most: a variable and one parameter. Put a number in place of one.',
    third,
  );
}

function checkName(variable: string, text: string, tokens: readonly Token[], context: Context): void {
  if (/^[eiIj]$/.test(variable))
    context.note('name', `${quoted(variable)} is read as the variable, not as a constant.`);
  if (/^\p{L}{2,}$/u.test(variable) && !GREEK.has(variable))
    context.note('name', `${quoted(variable)} is read as the name of one variable.`);
  const letter = variable.toLowerCase();
  const clash = tokens.find(
    ({ kind, start, end }) =>
      kind === 'number' && /^[de]$/.test(letter) && text.slice(start, end).toLowerCase().includes(letter),
  );
  if (clash)
    throw new InputError(
      `In ${quoted(text.slice(clash.start, clash.end))} the letter may be the variable or a power of ten. ` +
        'Type * before it, or use another letter.',
      clash,
    );
}

/** The sides with every name settled as one of at most `most` variables, and those variables as they first appear. */
export function settleVariables(
  text: string,
  typed: readonly (readonly Token[])[],
  context: Context,
  most: 1 | 2,
): { sides: Token[][]; variables: string[] } {
  // `flat` and `flatMap` are slow on a long text.
  const all = typed.length === 1 ? typed[0] : typed.flat();
  const hasPowerSign = all.some((token) => isSign(token, '^') || /^pow/i.test(token.kind === 'call' ? token.text : ''));
  const stop: Token = { kind: 'sign', text: '=', gap: '', start: 0, end: 0 };
  const joined = typed.length === 1 ? all : typed.flatMap((side, i) => (i === 0 ? side : [stop, ...side]));
  const lone = new Set(all.filter(({ kind }) => kind === 'name').map((token) => token.text));
  const tokens: Token[] = [];
  for (const token of withSuffixPowers(joined, hasPowerSign, context))
    for (const part of letters(token, lone)) tokens.push(part);

  const sides: Token[][] = [[]];
  const [firsts, variables]: [Token[], string[]] = [[], []];
  for (const token of tokens) {
    if (token === stop) sides.push([]);
    else sides[sides.length - 1].push(token);
    if (token.kind !== 'name' || variables.includes(token.text)) continue;
    const known = variables.findIndex((name) => identity(name) === identity(token.text));
    if (known >= 0) {
      context.note('case', `${quoted(variables[known])} and ${quoted(token.text)} are read as one variable.`);
      if (token.text === variables[known].toLowerCase()) variables[known] = token.text;
    } else if (variables.length === most)
      throw most === 1 ? twoVariables(firsts[0], token) : threeVariables(firsts, token);
    else {
      firsts.push(token);
      variables.push(token.text);
    }
  }
  for (const variable of variables) checkName(variable, text, tokens, context);
  return { sides, variables };
}
