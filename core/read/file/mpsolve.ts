// The `.pol` files of MPSolve, in the form of version 2 (`dri 0 4 …`) and of version 3 (`Degree = 4; Real; …`).
import { InputError } from '../../errors';
import { grouped, LIMITS } from '../limits';
import { quoted } from '../reading';
import { writeTerms } from './entries/terms';
import type { Entry } from './entry';

interface Form {
  readonly degree: number;
  readonly isSparse: boolean;
  readonly isComplex: boolean;
  /** Version 2 writes a fraction as two integers. */
  readonly hasDenominators: boolean;
  /** How many terms a sparse file of version 2 announces. */
  readonly termCount?: number;
  /** The rest of the file, word by word. */
  readonly words: readonly string[];
}

/** Dense, sparse or user-defined; real or complex; integer, rational or floating. Then the precision and the degree. */
const OLD_START = /^\s*[dsu][rc][iqf]\s+\d+\s+\d+(?:\s|$)/;
const OPTION = 'degree|precision|monomial|secular|chebyshev|real|complex|integer|rational|floatingpoint|dense|sparse';
const NEW_START = new RegExp(
  String.raw`^(?:\s*(?:${OPTION})\s*(?:=\s*\d+\s*)?;){2}|^\s*degree\s*=\s*\d+\s*;\s*[-\d]`,
  'i',
);
const NUMBER = /^[-+]?(?:\d+\/\d+|(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?)$/i;

const wordsOf = (text: string): string[] => text.split(/\s+/).filter((word) => word !== '');
const refusal = (cause: string) => new InputError(`This MPSolve file ${cause}`);

function oldForm(text: string): Form {
  const [code, , degree, ...words] = wordsOf(text);
  if (code[0] === 'u') throw refusal('leaves its polynomial to a program, and has no coefficients.');
  const isSparse = code[0] === 's';
  return {
    degree: Number(degree),
    isSparse,
    isComplex: code[1] === 'c',
    hasDenominators: code[2] === 'q',
    termCount: isSparse ? Number(words[0]) : undefined,
    words: isSparse ? words.slice(1) : words,
  };
}

function newForm(text: string): Form {
  const end = text.lastIndexOf(';');
  const options = text.slice(0, end).replace(/\s/g, '').toLowerCase().split(';');
  const unknown = options.find((option) => !new RegExp(String.raw`^(?:${OPTION})(?:=\d+)?$`).test(option));
  if (unknown !== undefined) throw refusal(`has the option ${quoted(unknown)}, which is not known here.`);
  if (options.includes('secular')) throw refusal('holds a secular equation. Only coefficients of powers are read.');
  if (options.includes('chebyshev')) throw refusal('is in the Chebyshev basis. Only coefficients of powers are read.');
  const degree = options.find((option) => option.startsWith('degree='));
  if (!degree) throw refusal('does not give its degree.');
  return {
    degree: Number(degree.slice('degree='.length)),
    isSparse: options.includes('sparse'),
    isComplex: !options.includes('real'),
    hasDenominators: false,
    words: wordsOf(text.slice(end + 1)),
  };
}

function termsOf({ degree, isSparse, isComplex, hasDenominators, termCount, words }: Form): Map<number, string> {
  const partLength = hasDenominators ? 2 : 1;
  const termLength = Number(isSparse) + (isComplex ? 2 : 1) * partLength;
  const count = isSparse ? (termCount ?? Math.ceil(words.length / termLength)) : degree + 1;
  if (words.length !== count * termLength) {
    const kind = isComplex ? 'complex' : 'real';
    throw refusal(`should have ${count * termLength} numbers for ${count} ${kind} terms, but has ${words.length}.`);
  }
  const terms = new Map<number, string>();
  for (let i = 0; i < count; i++) {
    const term = words.slice(i * termLength, (i + 1) * termLength);
    const power = isSparse ? Number(term.shift()) : i;
    if (!Number.isInteger(power) || power < 0 || power > degree)
      throw refusal(`has the power ${power} in degree ${degree}.`);
    if (terms.has(power)) throw refusal(`has the power ${power} twice.`);
    if (isComplex && !/^[-+]?[0.]+(?:[e/].*)?$/i.test(term[partLength])) {
      throw refusal('has complex coefficients. Only real ones are read.');
    }
    const realPart = term.slice(0, partLength).join('/');
    terms.set(power, realPart.replace(/^\+|\/1$/g, ''));
  }
  return terms;
}

/** Gives the polynomial of an MPSolve file, or null for any other text. Throws an `InputError` for one that it cannot take. */
export function readMpsolve(source: string): Entry | null {
  const text = source.replace(/!.*/g, '');
  const isOld = OLD_START.test(text);
  if (!isOld && !NEW_START.test(text)) return null;
  const form = isOld ? oldForm(text) : newForm(text);
  if (form.degree > LIMITS.degree) throw refusal(`has a degree above the limit of ${grouped(LIMITS.degree)}.`);
  const stray = form.words.find((word) => !NUMBER.test(word));
  if (stray !== undefined) throw refusal(`has ${quoted(stray)} where a number should be.`);
  const line = text.slice(0, text.search(/\S/)).split('\n').length;
  return { name: 'Polynomial', line, text: writeTerms(termsOf(form), 'x') };
}
