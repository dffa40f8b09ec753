// A closed form as text for programs, as text for people, and as LaTeX.
import type { Form } from './form';

type Of<Kind> = Extract<Form, { kind: Kind }>;

/** What differs between the three ways of writing. */
interface Notation {
  readonly minus: string;
  readonly plusMinus: string;
  readonly constants: Readonly<Record<Of<'constant'>['name'], string>>;
  bracket(text: string): string;
  /** Whether this factor of a product needs brackets, besides sums and signed factors. */
  isLooseFactor(factor: Form): boolean;
  /** What stands between two factors. */
  times(left: Form, right: Form): string;
  quotient(form: Of<'quotient'>): string;
  root(form: Of<'root'>): string;
  exponent(n: number): string;
  fractionalExponent(over: number, under: number): string;
}

const isAtom = ({ kind }: Form): boolean => kind === 'integer' || kind === 'constant';

const isSigned = (form: Form): form is Of<'negative' | 'either'> => form.kind === 'negative' || form.kind === 'either';

const isSumOrSigned = (form: Form): boolean => form.kind === 'sum' || isSigned(form);

const startsWithDigit = (form: Form): boolean => (form.kind === 'power' ? form.base : form).kind === 'integer';

function bracketed(form: Form, notation: Notation, isNeeded: boolean): string {
  const text = write(form, notation);
  return isNeeded ? notation.bracket(text) : text;
}

function signAndSize(form: Form, notation: Notation): { sign: string; size: string } {
  if (!isSigned(form)) return { sign: '+', size: write(form, notation) };
  const sign = form.kind === 'negative' ? notation.minus : notation.plusMinus;
  return { sign, size: bracketed(form.of, notation, isSumOrSigned(form.of)) };
}

function writeSum([first, ...others]: readonly Form[], notation: Notation): string {
  const later = others.map((term) => signAndSize(term, notation)).map(({ sign, size }) => ` ${sign.trim()} ${size}`);
  return write(first, notation) + later.join('');
}

function writeProduct(factors: readonly Form[], notation: Notation): string {
  const written = factors.map((factor, i) => {
    const text = bracketed(factor, notation, isSumOrSigned(factor) || notation.isLooseFactor(factor));
    return i === 0 ? text : notation.times(factors[i - 1], factor) + text;
  });
  return written.join('');
}

/** The power of a root is written with a fraction as its exponent. */
function writePower({ base, exponent }: Of<'power'>, notation: Notation): string {
  if (base.kind !== 'root') return bracketed(base, notation, !isAtom(base)) + notation.exponent(exponent);
  return bracketed(base.of, notation, !isAtom(base.of)) + notation.fractionalExponent(exponent, base.index);
}

function write(form: Form, notation: Notation): string {
  switch (form.kind) {
    case 'integer':
      return String(form.value);
    case 'constant':
      return notation.constants[form.name];
    case 'negative':
    case 'either': {
      const { sign, size } = signAndSize(form, notation);
      return sign + size;
    }
    case 'sum':
      return writeSum(form.terms, notation);
    case 'product':
      return writeProduct(form.factors, notation);
    case 'quotient':
      return notation.quotient(form);
    case 'root':
      return notation.root(form);
    case 'power':
      return writePower(form, notation);
  }
}

function withSlash({ over, under }: Of<'quotient'>, notation: Notation): string {
  const top = bracketed(over, notation, isSumOrSigned(over) || over.kind === 'quotient');
  const isTight = isAtom(under) || under.kind === 'root' || under.kind === 'power';
  return `${top}/${bracketed(under, notation, !isTight)}`;
}

const EXACT: Notation = {
  minus: '-',
  plusMinus: '+/-',
  constants: { pi: 'pi', i: 'i' },
  bracket: (text) => `(${text})`,
  isLooseFactor: ({ kind }) => kind === 'quotient',
  times: () => '*',
  quotient: (form) => withSlash(form, EXACT),
  root({ of, index }) {
    if (index === 2) return `sqrt(${write(of, EXACT)})`;
    return `${bracketed(of, EXACT, !isAtom(of))}^(1/${index})`;
  },
  exponent: (n) => `^${n}`,
  fractionalExponent: (over, under) => `^(${over}/${under})`,
};

const RADICAL_SIGNS: Readonly<Record<number, string>> = { 2: '√', 3: '∛', 4: '∜' };

const raised = (n: number): string => String(n).replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)]);

const UNICODE: Notation = {
  minus: '−',
  plusMinus: '±',
  constants: { pi: 'π', i: 'i' },
  bracket: (text) => `(${text})`,
  isLooseFactor: ({ kind }) => kind === 'quotient',
  times(left, right) {
    // Without a dot, 2⁵√3 would be read as a power of 2, and √2π as the root of 2π.
    const startsRaised = right.kind === 'root' && !RADICAL_SIGNS[right.index];
    return startsRaised || startsWithDigit(right) || left.kind === 'root' ? '·' : '';
  },
  quotient: (form) => withSlash(form, UNICODE),
  root: ({ of, index }) => (RADICAL_SIGNS[index] ?? `${raised(index)}√`) + bracketed(of, UNICODE, !isAtom(of)),
  exponent: raised,
  fractionalExponent: EXACT.fractionalExponent,
};

const LATEX: Notation = {
  minus: '-',
  plusMinus: '\\pm ',
  constants: { pi: '\\pi', i: 'i' },
  bracket: (text) => `\\left(${text}\\right)`,
  isLooseFactor: () => false,
  times(left, right) {
    if (startsWithDigit(right) || right.kind === 'quotient') return ' \\cdot ';
    const hasIndex = right.kind === 'root' && right.index > 2;
    if (hasIndex || left.kind === 'root') return '\\,';
    return left.kind === 'constant' ? ' ' : '';
  },
  quotient: ({ over, under }) => `\\frac{${write(over, LATEX)}}{${write(under, LATEX)}}`,
  root: ({ of, index }) => `\\sqrt${index === 2 ? '' : `[${index}]`}{${write(of, LATEX)}}`,
  exponent: (n) => `^{${n}}`,
  fractionalExponent: (over, under) => `^{${over}/${under}}`,
};

/** For programs, in ASCII with every `*` written: `(1 + sqrt(5))/2`, `-2^(1/3)`. It is the `exact` of JSON and CSV. */
export const exactText = (form: Form): string => write(form, EXACT);

/** For people, with real minus signs: `(1 + √5)/2`, `−∛2`. */
export const unicodeText = (form: Form): string => write(form, UNICODE);

/** For LaTeX's math mode, in ASCII: `\frac{1 + \sqrt{5}}{2}`. */
export const latexText = (form: Form): string => write(form, LATEX);
