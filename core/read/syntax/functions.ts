// What each function inside an expression means.
import { InputError } from '../../errors';
import { quoted } from '../reading';
import { Call } from './call';
import { listEntries } from './coefficient-list';
import { chebyshevOfKind, familyCall } from './family-calls';
import { functionNamed, type FunctionName } from './function-names';
import { fromCoefficients } from './list-polynomial';
import { characteristicCall, determinantCall, matrixCall } from './matrix';
import type { Scope } from './scope';
import { seriesCall } from './series-calls';
import { joined, numberAt, raised, unary, type Syntax } from './syntax';
import type { Token, Tokens } from './tokens';

function fixedRoot(index: number, call: Call): Syntax {
  const [radicand] = call.like('2');
  return { kind: 'root', radicand, index: numberAt(index, call.span), ...call.span };
}

function anyRoot(call: Call): Syntax {
  const [radicand, index] = call.like('2, 5');
  return { kind: 'root', radicand, index, ...call.span };
}

function stacked(kind: 'fraction' | 'binomial', call: Call): Syntax {
  const [over, under] = call.like('5, 2');
  return { kind, over, under, ...call.span };
}

/** `Rational(5)` is 5. `frac(5)` is a fractional part, or the start of `frac(5)(2)`, so it is refused. */
function fraction(call: Call): Syntax {
  const isOneNumber = call.arguments.length === 1 && call.name.text.toLowerCase() !== 'frac';
  return isOneNumber ? call.like('2')[0] : stacked('fraction', call);
}

/** `Integer(5)` is 5. Whether any other argument is whole shows only when it is unfolded. */
function whole(call: Call): Syntax {
  const [value] = call.like('2');
  const size = value.kind === 'negative' ? value.operand : value;
  return size.kind === 'number' && /^\d+$/.test(size.text) ? value : unary('whole', value);
}

function power(call: Call): Syntax {
  const [base, exponent] = call.like('x, 2');
  return raised(base, exponent);
}

/** A list argument, highest power first, as a polynomial in `variable`. */
function listArgument(call: Call, tokens: Tokens, variable: Syntax): Syntax {
  const entries = listEntries(tokens, call.scope.context, true);
  if (!entries) return call.parse(tokens);
  const coefficients = entries.map((entry) => call.parse(entry));
  return fromCoefficients(coefficients, 'descending', variable, call.span);
}

/** The functions of `numpy.polynomial` take their lists in the other order. */
function refuseAscending({ name, scope }: Call): void {
  if (/polynomial\.|^(?:P|poly|npp)\./.test(scope.context.slice(name)))
    throw new InputError(`This ${quoted(name.text)} puts the constant first. Type the polynomial itself.`, name);
}

function listProduct(call: Call): Syntax {
  refuseAscending(call);
  if (call.arguments.length !== 2) throw call.misused('[1, 2], [1, 3]');
  const variable = call.scope.impliedLetter(call.span);
  const factors = call.arguments.map((tokens) => listArgument(call, tokens, variable));
  return joined('product', factors, call.span);
}

function listValue(call: Call): Syntax {
  if (call.arguments.length !== 2) throw call.misused('[1, 0, -2], x');
  refuseAscending(call);
  const [list, variable] = call.arguments;
  return listArgument(call, list, call.parse(variable));
}

function outsideList({ name }: Call): never {
  throw new InputError(`${quoted(name.text)} gives a list, so it can only stand in a list, with whole numbers.`, name);
}

const MEANINGS: Readonly<Record<FunctionName, (call: Call) => Syntax>> = {
  value: (call) => call.like('2')[0],
  whole,
  squareRoot: (call) => fixedRoot(2, call),
  cubeRoot: (call) => fixedRoot(3, call),
  root: anyRoot,
  factorial: (call) => unary('factorial', call.like('5')[0]),
  fraction,
  binomial: (call) => stacked('binomial', call),
  power,
  sum: (call) => seriesCall('sum', call),
  product: (call) => seriesCall('product', call),
  chebyshevT: (call) => familyCall('chebyshevT', call),
  chebyshevU: (call) => familyCall('chebyshevU', call),
  chebyshevOfKind,
  legendre: (call) => familyCall('legendre', call),
  hermite: (call) => familyCall('hermite', call),
  hermiteHe: (call) => familyCall('hermiteHe', call),
  laguerre: (call) => familyCall('laguerre', call),
  determinant: determinantCall,
  characteristic: characteristicCall,
  matrix: matrixCall,
  identity: (call) => ({ kind: 'identity', ...call.span }),
  listProduct,
  listValue,
  filledList: outsideList,
  countingList: outsideList,
};

/** The meaning of a known function with what stands between its brackets. Throws if the arguments do not fit. */
export function functionCall(name: Token, inside: Tokens, scope: Scope, parsed?: Syntax[]): Syntax {
  return MEANINGS[functionNamed(name.text) ?? 'value'](new Call(name, inside, scope, parsed));
}
