// A statement as it was typed, for proofreading: decimals stay decimals, and brackets stay brackets.
import type { Statement } from '../read/reading';
import { FAMILIES } from '../read/syntax/family-calls';
import { unbracketed, type Syntax, type SyntaxOf } from '../read/syntax/syntax';
import { LATEX, TEXT, type TypedNotation } from './typed-notation';

/** Of a longer sum or product, the first three parts and the last two are shown. */
const MOST_PARTS = 24;
/** Past this many parts in all, or this depth, dots stand for the rest. */
const MOST_IN_ALL = 600;
const MOST_DEPTH = 40;
/** Of a larger matrix, the first two rows and columns and the last are shown. */
const MOST_ROWS = 4;

/** The things that are shown, with null for those that are left out. */
function shortened<T>(things: readonly T[], most: number, front: number, back: number): (T | null)[] {
  return things.length <= most ? [...things] : [...things.slice(0, front), null, ...things.slice(-back)];
}

const STANDS_ALONE = new Set<Syntax['kind']>([
  'number',
  'letter',
  'pi',
  'identity',
  'brackets',
  'whole',
  'binomial',
  'family',
]);

class Writer {
  private written = 0;
  private depth = 0;

  constructor(private readonly notation: TypedNotation) {}

  write(syntax: Syntax): string {
    this.written++;
    if (this.written > MOST_IN_ALL || this.depth > MOST_DEPTH) return this.notation.dots;
    this.depth++;
    const text = this.part(syntax);
    this.depth--;
    return text;
  }

  private part(syntax: Syntax): string {
    const { notation } = this;
    switch (syntax.kind) {
      case 'number':
        return notation.number(syntax.text);
      case 'letter':
        return notation.letter(syntax.name);
      case 'pi':
        return notation.pi;
      case 'identity':
        return 'I';
      case 'brackets':
      case 'whole':
        return notation.brackets(this.write(syntax.operand));
      case 'sum':
        return this.sum(syntax.parts);
      case 'product':
        return this.product(syntax.parts);
      case 'negative':
        return `-${this.factor(syntax.operand)}`;
      case 'reciprocal':
        return this.fraction('1', syntax.operand);
      case 'fraction':
        return this.fraction(this.numerator(syntax.over), syntax.under);
      case 'factorial':
        return `${this.operand(syntax.operand)}!`;
      case 'percent':
        return this.operand(syntax.operand) + notation.percent;
      case 'binomial':
        return notation.binomial(this.bare(syntax.over), this.bare(syntax.under));
      case 'power':
        return notation.power(this.operand(syntax.base), this.bare(syntax.exponent));
      case 'root':
        return notation.root(this.bare(syntax.radicand), this.bare(syntax.index));
      case 'matrix':
        return this.matrix(syntax.rows);
      case 'determinant':
        return notation.determinant(this.bare(syntax.operand), unbracketed(syntax.operand).kind === 'matrix');
      case 'series':
        return this.series(syntax);
      case 'family':
        return this.family(syntax);
    }
  }

  /** Without its brackets, for a place that groups it by itself. */
  private bare(syntax: Syntax): string {
    return this.write(unbracketed(syntax));
  }

  /** What a power or a factorial applies to. */
  private operand(syntax: Syntax): string {
    const isScientific = syntax.kind === 'number' && syntax.text.includes('e');
    const text = this.write(syntax);
    return STANDS_ALONE.has(syntax.kind) && !isScientific ? text : this.notation.brackets(text);
  }

  private factor(syntax: Syntax): string {
    const text = this.write(syntax);
    return syntax.kind === 'sum' || text.startsWith('-') ? this.notation.brackets(text) : text;
  }

  private numerator(syntax: Syntax): string {
    return this.notation.stacksFractions ? this.bare(syntax) : this.factor(syntax);
  }

  private fraction(over: string, under: Syntax): string {
    if (this.notation.stacksFractions) return `\\frac{${over}}{${this.bare(under)}}`;
    return `${over}/${under.kind === 'power' || under.kind === 'factorial' ? this.write(under) : this.operand(under)}`;
  }

  private sum(parts: readonly Syntax[]): string {
    let text = '';
    for (const [i, part] of shortened(parts, MOST_PARTS, 3, 2).entries()) {
      let term = this.notation.dots;
      if (part) term = part.kind === 'sum' ? this.factor(part) : this.write(part);
      if (i === 0) text = term;
      else text += term.startsWith('-') ? ` - ${term.slice(1)}` : ` + ${term}`;
    }
    return text;
  }

  /** A divisor divides all that stands before it, and the sign of the first factor is that of the product. */
  private product(parts: readonly Syntax[]): string {
    const { notation } = this;
    const [first] = parts;
    const isNegative = first.kind === 'negative';
    const factors = shortened([isNegative ? first.operand : first, ...parts.slice(1)], MOST_PARTS, 3, 2);
    let text = '';
    let endsInFraction = false;
    for (const [i, part] of factors.entries()) {
      if (part?.kind === 'reciprocal' && i > 0) {
        text = this.fraction(text, part.operand);
        endsInFraction = true;
        continue;
      }
      const next = factors[i + 1];
      let factor = notation.dots;
      if (part) factor = i === 0 && next?.kind === 'reciprocal' ? this.numerator(part) : this.factor(part);
      if (part?.kind === 'series' && next !== undefined) factor = notation.brackets(factor);
      if (endsInFraction && !notation.stacksFractions) text = notation.brackets(text);
      text = i === 0 ? factor : notation.times(text, factor);
      endsInFraction = part?.kind === 'fraction';
    }
    return isNegative ? `-${text}` : text;
  }

  private matrix(rows: SyntaxOf<'matrix'>['rows']): string {
    const { notation } = this;
    const cut = <T>(things: readonly T[]) => shortened(things, MOST_ROWS, 2, 1);
    const cells = cut(rows).map((row) =>
      cut(row ?? rows[0]).map((entry) => (row && entry ? this.bare(entry) : notation.dots)),
    );
    return notation.matrix(cells);
  }

  private series({ operation, index, from, to, step, body }: SyntaxOf<'series'>): string {
    const ends = { from: this.bare(from), to: this.bare(to), step: step && this.bare(step) };
    return this.notation.series(operation, this.notation.letter(index), ends, this.factor(body));
  }

  private family({ family, degree, argument, alpha }: SyntaxOf<'family'>): string {
    return this.notation.family(FAMILIES[family], this.bare(degree), this.bare(argument), alpha && this.bare(alpha));
  }
}

type Typed = Pick<Statement, 'typed' | 'relations'>;

function writeTyped({ typed, relations }: Typed, notation: TypedNotation): string {
  const sides = typed.map((side) => new Writer(notation).write(side));
  return sides.reduce((text, side, i) => `${text} ${notation.relations[relations[i - 1]]} ${side}`);
}

/** The statement as it was typed, in LaTeX for the screen. Dots stand for the middle of a long one. */
export const typedLatex = (statement: Typed): string => writeTyped(statement, LATEX);

/** The statement as it was typed, in plain text. It reads back as the same, unless dots stand for a part. */
export const typedText = (statement: Typed): string => writeTyped(statement, TEXT);
