// Takes a known call off its first argument, and gives each further argument its meaning or refuses it.
import { InputError, type Span } from '../../errors';
import { GREEK } from '../../greek';
import type { Context } from '../context';
import { insert, replace } from '../spelling/edits';
import { anyOf, NAME, pattern } from '../spelling/pattern';
import type { Findings, Layer } from './findings';
import { knownCall, type KnownCall } from './known-calls';
import { encloses, inner, namesIn, split } from './spans';
import { between, isConstant, rangeFromArgument, stateRange, type StatedRange } from './stated-range';

const CALL = /^((?:[a-zA-Z]\w{0,20}\.){0,4}[a-zA-Z]\w{0,30}) ?[([]/;
/** `.roots()`, `.count_roots(0, 1)` or NumPy's `.r` at the end. */
const METHOD = /(?<=[)\]])\.(\w{1,20})(?:\(([^()]{0,200})\))?$/;
const KEYWORD = /^(\p{L}\w{0,30}) ?(?:=(?!=)|->) ?(.*)$/su;
/** `x`, `'x'`, PARI's `'x`, Julia's `:x`, and `[x]` or `{x}`. */
const VARIABLE = pattern()`^[\[\{]?[:'"]?(${NAME})['"]?[\]\}]?$`;

const REAL_OR_COMPLEX = /^(?:\w+\.)?['"]?(?:Reals?|real|RR|RDF|AA|R|Complexes|complex|CC|CDF|QQbar)['"]?$/;
const RATIONAL = /^(?:\w+\.)?['"]?(?:ZZ|QQ|Integers|Rationals)['"]?$/;
const HARMLESS_KEYWORD = anyOf(
  /^(?:[xr]?tol|eps|n|prec|digits|maxsteps|maxiter|extraprec|x0|method|dtype|full_output)$/,
  /^(?:dict|set|multiple|multiplicities|radicals|cubics|quartics|simplify|check|rational|relational|explicit)$/,
  /^(?:WorkingPrecision|AccuracyGoal|PrecisionGoal|MaxIterations|Method|Cubics|Quartics|PlotRange)$/,
);
/** NumPy maps a polynomial's domain to its window, which changes nothing while both are this. */
const UNIT_INTERVAL = /^\[ ?-1\.?0?, *1\.?0?\]$/;
/** MATLAB's options come as a quoted name and a value. */
const MATLAB_OPTION = /^['"](?:Real|MaxDegree|ReturnConditions)['"]$/;

const RELATIONS: ReadonlyMap<string, string> = new Map(
  Object.entries({ Eq: '=', Ne: '≠', Lt: '<', Le: '≤', Gt: '>', Ge: '≥' }),
);

const closed = (lower: string, upper: string): StatedRange => ({ lower, upper, lowerOpen: false, upperOpen: false });

/** The arguments of one call after the first, taken one by one. */
class Arguments {
  private readonly numbers: Span[] = [];

  constructor(
    private readonly call: KnownCall,
    private readonly subject: string,
    private readonly context: Context,
    private readonly findings: Findings,
  ) {}

  read(spans: readonly Span[]): void {
    for (const [i, span] of spans.entries()) {
      const text = this.context.slice(span);
      const isOption = MATLAB_OPTION.test(text) || (i > 0 && MATLAB_OPTION.test(this.context.slice(spans[i - 1])));
      if (!isOption && !this.takes(text, span)) throw this.refusal(span);
    }
    this.readNumbers();
  }

  private refusal(span: Span): InputError {
    return new InputError(`The argument ${this.context.quote(span)} may change the question. Leave it out.`, span);
  }

  private takes(text: string, span: Span): boolean {
    if (this.takesRange(rangeFromArgument(text), span)) return true;
    const [, keyword, value] = KEYWORD.exec(text) ?? [];
    if (keyword) return this.takesKeyword(keyword, value, span);
    if (isConstant(text) && !/[=<>≤≥≠]/.test(text)) {
      this.numbers.push(span);
      return this.call.numbers !== undefined;
    }
    return this.isDomain(text) || this.takesListFlag(text) || this.takesVariable(text) || this.isGuess(text);
  }

  private takesKeyword(keyword: string, value: string, span: Span): boolean {
    if (HARMLESS_KEYWORD.test(keyword)) return true;
    if (/^(?:symbol|variable|var)$/.test(keyword)) return this.takesVariable(value);
    if (keyword === 'r') return this.takesListFlag(value);
    if (this.call.hasCoefficientDomain && /^(?:domain|window)$/.test(keyword) && UNIT_INTERVAL.test(value)) return true;
    if (/^(?:inf|lower|a)$/.test(keyword) && isConstant(value)) return this.takesRange(closed(value, ''), span);
    if (/^(?:sup|upper|b)$/.test(keyword) && isConstant(value)) return this.takesRange(closed('', value), span);
    if (/^(?:domain|ring|interval|bracket)$/.test(keyword))
      return this.isDomain(value) || this.takesRange(rangeFromArgument(value), span);
    // Maple's `x = 1` is a first guess.
    return this.call.numbers === 'ignored' && isConstant(value) && this.takesVariable(keyword);
  }

  private takesRange(range: StatedRange | null, span: Span): boolean {
    if (!range || !this.call.range) return false;
    this.findings.variable = range.letter ?? this.findings.variable;
    const lowerOpen = range.lowerOpen || this.call.range === 'lowerOpen';
    if (this.call.range !== 'ignored') stateRange(this.findings, { ...range, lowerOpen }, span);
    return true;
  }

  private isDomain(text: string): boolean {
    return REAL_OR_COMPLEX.test(text) || (RATIONAL.test(text) && this.call.hasCoefficientDomain === true);
  }

  /** `poly1d(…, True)` takes roots, and Scilab's `poly(…, "x", "coeff")` coefficients. */
  private takesListFlag(text: string): boolean {
    if (!this.call.hasCoefficientDomain) return false;
    const areRoots = /^(?:True|['"]roots['"])$/.test(text);
    // A quoted c names the variable, unless that is known already.
    const areCoefficients = /^['"]coeff['"]$/.test(text) || (/^['"]c['"]$/.test(text) && this.findings.variable);
    if (!areRoots && !areCoefficients) return text === 'False';
    this.findings.list = { meaning: areRoots ? 'roots' : 'ascending' };
    return true;
  }

  private takesVariable(text: string): boolean {
    const [, name] = VARIABLE.exec(text) ?? [];
    if (!name || !(name.length === 1 || GREEK.has(name) || namesIn(this.subject).includes(name))) return false;
    this.findings.variable = name;
    return true;
  }

  /** Mathematica's `{x, 1}`, or the name of a first guess. */
  private isGuess(text: string): boolean {
    return this.call.numbers === 'ignored' && /^(?:\{\p{L}+, ?[-\d.]+\}|\p{L}_?0|\w*guess)$/u.test(text);
  }

  /** Two numbers are the ends of a range where the call takes one; a single one is a precision or an index. */
  private readNumbers(): void {
    const { numbers, context } = this;
    if (this.call.numbers !== 'range' || numbers.length === 0) return;
    // `roots(1, 0, -2)` is a list that lacks its brackets, and `count_roots(p, 0)` has only a lower end.
    const isOfFormula = !isConstant(this.subject) || this.subject.startsWith('[');
    if (numbers.length === 1 && isOfFormula && this.call.isSingleNumberIgnored) return;
    const range = between(numbers.map((span) => context.slice(span)));
    if (!isOfFormula || !this.takesRange(range, numbers[0])) throw this.refusal(numbers[0]);
  }
}

/** In `fsolve(x^2 - 2,5)` the comma may be decimal. */
function doubtComma(subject: Span, next: Span, context: Context): void {
  const around = { start: subject.end - 1, end: next.end };
  if (!/^\d,\d/.test(context.slice(around))) return;
  context.doubt('argument comma', {
    message: `The comma before ${context.quote(next)} is read as the end of the formula.`,
    label: 'Read as a decimal comma',
    edits: [{ start: subject.end, end: next.start, text: '.' }],
  });
}

function applyCall(
  name: string,
  call: KnownCall,
  [subject, ...rest]: readonly Span[],
  context: Context,
  findings: Findings,
): Span {
  if (call.list) {
    const doubt = call.isOrderDisputed ? `Systems differ on the order of the list in ${name}.` : undefined;
    findings.list = { meaning: call.list, doubt };
  }
  if (rest.length > 0) doubtComma(subject, rest[0], context);
  findings.wantsEigenvalues ||= call.wantsEigenvalues;
  new Arguments(call, context.slice(subject), context, findings).read(rest);
  return subject;
}

/** SymPy's `Eq(a, b)` and its kin become `a = b`. */
function asRelation(sign: string, span: Span, [left, right]: readonly Span[], context: Context): Span {
  return context.rewriteWithin(span, [
    { start: span.start, end: left.start, text: '' },
    { start: left.end, end: right.start, text: ` ${sign} ` },
    { start: right.end, end: span.end, text: '' },
  ]);
}

/** The name and the opening bracket that start a stretch, and the name alone. Empty if it starts otherwise. */
const callAtStart = (span: Span, context: Context): string[] => CALL.exec(context.slice(span).slice(0, 150)) ?? [];

/** Whether a stretch is one known call, with a name too long for a letter times a bracket. */
export function isKnownCall(span: Span, context: Context): boolean {
  const [opening, name] = callAtStart(span, context);
  if (!opening || (name.length === 1 && !context.slice(span).includes(','))) return false;
  const isKnown = knownCall(name) !== undefined || RELATIONS.has(name);
  return isKnown && encloses(context.text, span.start + opening.length - 1, span.end);
}

/** A known call around everything. */
export const outerCall: Layer = (typed, context, findings) => {
  const [opening, name] = callAtStart(typed, context);
  if (!opening) return null;
  // Picking one of the solutions, as in `solve(…)[0]`, changes nothing here.
  const [pick = ''] = /(?<=\))\[\d\]$/.exec(context.slice(typed).slice(-4)) ?? [];
  const span = inner(typed, 0, pick.length);
  if (!encloses(context.text, span.start + opening.length - 1, span.end)) return null;
  const parts = split(context.text, inner(span, opening.length, 1), /,/);
  const sign = RELATIONS.get(name.slice(name.lastIndexOf('.') + 1));
  if (sign && parts.length === 2) return asRelation(sign, span, parts, context);
  const call = sign && parts.length === 1 ? {} : (knownCall(opening) ?? knownCall(name));
  if (!call) return null;
  if (call.isAllArguments && parts.length > 1) return inner(span, opening.length - 1);
  // With one argument, these two are more likely a letter times a bracket.
  if (name === 'c' || (name === 'N' && opening.endsWith('(') && !/\p{L}{3}/u.test(context.slice(span)))) return null;

  // PARI/GP puts the range first: solve(x = 0, 2, x^2 - 2).
  const [, letter, lower] = KEYWORD.exec(context.slice(parts[0]).slice(0, 200)) ?? [];
  const range = name === 'solve' && letter && parts.length === 3 && between([lower, context.slice(parts[1])]);
  if (!range) return applyCall(name, call, parts, context, findings);
  stateRange(findings, { ...range, letter }, parts[0]);
  return parts[2];
};

/** A known method after a bracket, such as `.roots()`. */
export const method: Layer = (span, context, findings) => {
  const tail = context.slice(span).slice(-250);
  const [whole, name, inside] = METHOD.exec(tail) ?? [];
  if (!whole) return null;
  const subject = inner(span, 0, whole.length);
  if (name === 'det' || name === 'determinant') {
    const call = { start: subject.end, end: span.end };
    return context.rewriteWithin(span, [insert(span.start, 'det('), replace(call, ')')]);
  }
  const call = knownCall(name === 'r' ? 'roots' : name.replace('charpoly', 'eig'));
  if (!call) return null;
  const rest = inside ? split(context.text, { start: span.end - 1 - inside.length, end: span.end - 1 }, /,/) : [];
  return applyCall(name, { ...call, list: undefined }, [subject, ...rest], context, findings);
};
