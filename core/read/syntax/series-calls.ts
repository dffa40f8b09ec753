// The ways in which algebra systems and programming languages write a finite sum or product.
import { InputError } from '../../errors';
import type { Call } from './call';
import { functionNamed } from './function-names';
import { joined, numberAt, unary, type Syntax } from './syntax';
import { isEnclosed, splitAt, type Tokens } from './tokens';

/** The parts of a sum as they were typed. Without `from` it starts at `usualStart`. */
interface Parts {
  readonly body: Tokens;
  readonly index: Tokens;
  readonly from?: Tokens;
  readonly to: Tokens;
  readonly step?: Tokens;
  readonly usualStart?: number;
  /** Python's `range` stops before its end. */
  readonly stopsBefore?: boolean;
}

type Form = (call: Call) => Parts | null;

/** `k = 0..5` as in Maple, or `0:5` and `0:2:10` as in Julia. */
function bounds(tokens: Tokens): Pick<Parts, 'from' | 'to' | 'step'> | null {
  const pieces = splitAt(tokens, '..', ':');
  if (pieces.length === 2) return { from: pieces[0], to: pieces[1] };
  return pieces.length === 3 ? { from: pieces[0], step: pieces[1], to: pieces[2] } : null;
}

/** Maxima, Sage, MATLAB and GeoGebra: `sum(x^k, k, 0, 5)`. */
const fourArguments: Form = (call) => {
  if (call.arguments.length !== 4) return null;
  const [body, index, from, to] = call.arguments;
  return { body, index, from, to };
};

/** PARI/GP: `sum(k = 0, 5, x^k)`. */
const indexFirst: Form = (call) => {
  if (call.arguments.length !== 3) return null;
  const [start, to, body] = call.arguments;
  const [index, from] = splitAt(start, '=');
  return from ? { body, index, from, to } : null;
};

/** Maple and Giac: `sum(x^k, k = 0..5)`. */
const indexWithRange: Form = (call) => {
  if (call.arguments.length !== 2) return null;
  const [index, range] = splitAt(call.arguments[1], '=');
  const ends = range && bounds(range);
  return ends ? { body: call.arguments[0], index, ...ends } : null;
};

/** Mathematica and SymPy: `Sum[x^k, {k, 0, 5}]`, also with a step, or with the upper end alone. */
const iterator: Form = (call) => {
  if (call.arguments.length !== 2 || !isEnclosed(call.arguments[1])) return null;
  const [body, bracketed] = call.arguments;
  const [index, ...ends] = splitAt(bracketed.slice(1, -1), ',');
  if (ends.length === 1) return { body, index, to: ends[0], usualStart: 1 };
  return ends.length === 2 || ends.length === 3 ? { body, index, from: ends[0], to: ends[1], step: ends[2] } : null;
};

/** Python and Julia: `sum(x**k for k in range(6))`, also with square brackets inside. */
const comprehension: Form = (call) => {
  const inside = isEnclosed(call.inside, '[') ? call.inside.slice(1, -1) : call.inside;
  const [body, loop, ...more] = splitAt(inside, 'for');
  const [index, values] = splitAt(loop ?? [], 'in', '=');
  if (!values?.length || more.length > 0) return null;
  if (functionNamed(values[0].text) !== 'countingList') {
    const ends = bounds(isEnclosed(values, '([') ? values.slice(1, -1) : values);
    return ends && { body, index, ...ends };
  }
  const ends = splitAt(values.slice(2, -1), ',');
  if (!isEnclosed(values.slice(1)) || ends.length > 3) return null;
  if (ends.length === 1) return { body, index, to: ends[0], usualStart: 0, stopsBefore: true };
  return { body, index, from: ends[0], to: ends[1], step: ends[2], stopsBefore: true };
};

const FORMS: readonly Form[] = [comprehension, fourArguments, indexFirst, indexWithRange, iterator];

/** The last value that Python's `range` may reach. */
function lastBefore(stop: Syntax, step: Syntax | undefined): Syntax {
  if (step && step.kind !== 'number')
    throw new InputError('The step of a range must be a positive number. Count upwards.', step);
  const isShortWhole = stop.kind === 'number' && /^[1-9]\d{0,8}$/.test(stop.text);
  if (isShortWhole) return numberAt(Number(stop.text) - 1, stop);
  return joined('sum', [stop, unary('negative', numberAt(1, stop))]);
}

/** A sum or a product in any of the known forms. Throws if the arguments fit none. */
export function seriesCall(operation: 'sum' | 'product', call: Call): Syntax {
  const parts = FORMS.map((form) => form(call)).find((found) => found !== null);
  if (parts?.index.length !== 1 || parts.index[0].kind !== 'name') throw call.misused('x - k, k, 1, 5');
  const index = parts.index[0].text;
  const from = parts.from ? call.parse(parts.from) : numberAt(parts.usualStart ?? 1, call.span);
  const end = call.parse(parts.to);
  const step = parts.step && call.parse(parts.step);
  const to = parts.stopsBefore ? lastBefore(end, step) : end;
  const body = call.scope.withIndex(index, () => call.parse(parts.body));
  return { kind: 'series', operation, index, from, to, step, body, ...call.span };
}
