// Which labels name the terms of a polynomial. A label is judged together with the others: `x1` is a power beside
// `x0`, a place beside `x2` and `x3`, and R's spelling of the constant beside `x.2` and `x`.
import { plainHeading } from './heading';

/**
 * From the surest down:
 * - `powers`: `x^2, x, 1`
 * - `indices`: `a0, a1, a2`, where the index is the power
 * - `letters`: `a, b, c`
 * - `places`: `V1, V2, V3`
 * - `numbers`: `0, 1, 2`, which may be powers or places
 */
export const SCHEMES = ['powers', 'indices', 'letters', 'places', 'numbers'] as const;

export interface Terms {
  readonly scheme: (typeof SCHEMES)[number];
  /** The power, index or place that each label gives, by the label's position. */
  readonly numbers: ReadonlyMap<number, number>;
  readonly variable?: string;
}

/** Whether the labels give the powers themselves, and not only an order. */
export const givesPowers = ({ scheme }: Terms): boolean => scheme === 'powers' || scheme === 'indices';

interface Power {
  readonly power: number;
  readonly variable?: string;
  /** The `a` of `ax^2`. */
  readonly letter?: string;
}

const NAMED_POWERS = ['constant', 'linear', 'quadratic', 'cubic', 'quartic', 'quintic'];
const CONSTANT = /^(?:1(?:[.,]0+)?|const\.?|constants?|\(?intercept\)?|X\.Intercept\.)$/i;
const COEFFICIENT_WORDS = /^coeff?(?:icient)?s?\.?(?: of |[ _](?=\p{L}))|[ _](?:coeff?(?:icient)?s?\.?|term)$/iu;
const EXPONENT = String.raw` ?(?:\^|\*\*) ?[({]?(?<power>\d{1,9})[)}]?`;
const SPELLINGS = [
  String.raw`(?<letter>[a-k]) ?[*(]? ?(?<variable>[s-z])(?:${EXPONENT})?\)?`, // ax^2, b (x)
  String.raw`(?<variable>\p{L}+(?:_?\d+)?)${EXPONENT}`, // x^2, x0**2
  String.raw`I\((?<variable>\p{L}+)${EXPONENT}\)`, // R's formulas
  String.raw`I\.(?<variable>\p{L}+)\.(?<power>\d{1,9})\.`, // the same, as a column name
  String.raw`poly\((?<variable>\p{L}+),.*raw ?= ?T(?:RUE)?\)(?<power>\d{1,9})`,
  String.raw`(?:deg(?:ree)?|power)[ _]?(?<power>\d{1,9})`,
  String.raw`(?<variable>\p{L})`,
].map((spelling) => new RegExp(`^${spelling}$`, 'iu'));

/** Gives the power that a label states by itself, as `x^2`, `x`, `1` and `linear` do. */
export function explicitPower(label: string): Power | undefined {
  const text = plainHeading(label)
    .replace(COEFFICIENT_WORDS, '')
    .replace(/ squared$/i, '^2')
    .replace(/ cubed$/i, '^3');
  if (CONSTANT.test(text)) return { power: 0 };
  if (NAMED_POWERS.includes(text.toLowerCase())) return { power: NAMED_POWERS.indexOf(text.toLowerCase()) };
  const groups = SPELLINGS.map((spelling) => spelling.exec(text)).find(Boolean)?.groups;
  return groups && { power: Number(groups.power ?? 1), variable: groups.variable, letter: groups.letter };
}

/** `a_3`, `x.3`, `p[3]`, `Column 3`, MATLAB's `p_3`, and R's `[,3]` */
const INDEXED = /^_?(?<stem>\p{L}*)[ _.]{0,2}[[{(]?,?(?<index>\d{1,9})[\]})]?$/u;
const PLACE_STEM = /^(?:v|var|col|column|field|spalte|colonne|)$/;
const COEFFICIENT_STEM = /^(?:[^r]|coeff?(?:icient)?s?|alpha|beta|theta)$/;

/** The labels with an index, by their stem in lower case. Bare numbers are left out. */
function byStem(labels: readonly string[]): Map<string, Map<number, number>> {
  const stems = new Map<string, Map<number, number>>();
  labels.forEach((label, position) => {
    const groups = /^\d+$/.test(label) ? undefined : INDEXED.exec(label)?.groups;
    if (!groups) return;
    const stem = groups.stem.toLowerCase();
    stems.set(stem, (stems.get(stem) ?? new Map<number, number>()).set(position, Number(groups.index)));
  });
  return stems;
}

/** Gives the numbers in the order of their labels. */
export const inOrder = (numbers: ReadonlyMap<number, number>): number[] =>
  [...numbers].sort(([a], [b]) => a - b).map(([, number]) => number);

/** Whether the numbers go from `first` in equal steps. */
export const isRun = (numbers: readonly number[], first: number, step = 1): boolean =>
  numbers.every((number, i) => number === first + i * step);

/** Whether the numbers rise throughout, or fall throughout. */
export function isMonotone(numbers: readonly number[]): boolean {
  const steps = numbers.slice(1).map((number, i) => number - numbers[i]);
  return steps.every((step) => step > 0) || steps.every((step) => step < 0);
}

const sorted = (numbers: ReadonlyMap<number, number>): number[] => [...numbers.values()].sort((a, b) => a - b);

/** The variable that stands with an exponent, or else the usual letter. */
function variableOf(powers: readonly (Power | undefined)[], labels: readonly string[]): string | undefined {
  const raised = powers.filter((power, i) => power?.variable && labels[i] !== power.variable);
  const names = (raised.length > 0 ? raised : powers).flatMap((power) => power?.variable ?? []);
  const likely = raised.length > 0 ? names : names.filter((name) => /^[^a-kn]$/i.test(name));
  return likely.find((name) => name === 'x') ?? likely.find((name) => name === name.toLowerCase()) ?? likely[0];
}

/** R and MATLAB make `X1` of the heading `1`. It then stands beside `x`, at the far end from `x.2`. */
function mendConstant(numbers: Map<number, number>, labels: readonly string[]): void {
  const position = labels.findIndex((label) => /^x1$/i.test(label));
  if (position < 0 || sorted(numbers).filter((power) => power <= 1).length !== 2) return;
  const mended = new Map(numbers).set(position, 0);
  const powers = inOrder(mended);
  if (isMonotone(powers) && powers.includes(1)) numbers.set(position, 0);
}

function powersScheme(labels: readonly string[]): Terms | undefined {
  const powers = labels.map(explicitPower);
  const variable = variableOf(powers, labels);
  const isOurs = (name: string) => name.toLowerCase() === variable?.toLowerCase();
  const numbers = new Map<number, number>();
  powers.forEach((power, position) => {
    if (isOurs(labels[position])) numbers.set(position, 1);
    else if (power && (power.variable === undefined || isOurs(power.variable))) numbers.set(position, power.power);
  });
  const stems = byStem(labels);
  const stated = sorted(numbers);
  const indexed = stems.get(variable?.toLowerCase() ?? '');
  // Beside `x^2`, `x1` and `x2` are more likely roots.
  if (variable && indexed && stated.every((power) => power < 2)) {
    for (const [position, index] of indexed) numbers.set(position, index);
  } else if (variable && indexed?.size === 1) {
    for (const [position, index] of indexed) if (index === 1 || !stated.includes(index)) numbers.set(position, index);
  }
  mendConstant(numbers, labels);
  // `intercept, b1, b2`
  const [stem, slopes] = [...stems].find(([stem]) => COEFFICIENT_STEM.test(stem)) ?? [];
  if (stem && slopes && numbers.size === 1 && stated[0] === 0 && sorted(slopes)[0] > 0) {
    for (const [position, index] of slopes) numbers.set(position, index);
  }
  // `ax^2, bx, c`
  const lastLetter = powers.findLast((power) => power?.letter && power.power === 1)?.letter;
  const constant = lastLetter ? labels.indexOf(String.fromCharCode(lastLetter.charCodeAt(0) + 1)) : -1;
  if (constant >= 0) numbers.set(constant, 0);
  return new Set(numbers.values()).size > 1 ? { scheme: 'powers', numbers, variable } : undefined;
}

function indexedSchemes(labels: readonly string[]): Terms[] {
  return [...byStem(labels)].flatMap(([stem, numbers]): Terms[] => {
    const indices = sorted(numbers);
    if (numbers.size < 2) return [];
    if (PLACE_STEM.test(stem)) return isRun(indices, indices[0]) ? [{ scheme: 'places', numbers }] : [];
    if (!COEFFICIENT_STEM.test(stem)) return [];
    // R makes `X0` of the heading `0`, and NumPy's `p[0]` is the highest coefficient.
    const mayBePlaces = labels.includes('X0') || labels.includes('p[0]');
    if (mayBePlaces && isRun(inOrder(numbers), 0)) return [{ scheme: 'numbers', numbers }];
    if (indices[0] === 0) return [{ scheme: 'indices', numbers, variable: /^[s-vx-z]$/.test(stem) ? stem : undefined }];
    return isRun(inOrder(numbers), 1) ? [{ scheme: 'places', numbers }] : [];
  });
}

function lettersScheme(labels: readonly string[]): Terms | undefined {
  const first = labels.find((label) => /^a$/i.test(label));
  if (!first) return undefined;
  const numbers = new Map<number, number>();
  for (let place = 0; place < 26; place++) {
    const position = labels.indexOf(String.fromCharCode(first.charCodeAt(0) + place));
    if (position < 0) break;
    numbers.set(position, place);
  }
  return numbers.size > 1 ? { scheme: 'letters', numbers } : undefined;
}

function numbersScheme(labels: readonly string[]): Terms | undefined {
  const numbers = new Map<number, number>();
  labels.forEach((label, position) => {
    if (/^[-+]?[\d.,/]+$/.test(label)) numbers.set(position, /^\d+$/.test(label) ? Number(label) : NaN);
  });
  const values = inOrder(numbers);
  const counts = isRun(values, 0) || isRun(values, 1) || isRun(values, values.length - 1, -1);
  return values.length > 1 && counts ? { scheme: 'numbers', numbers } : undefined;
}

/** Gives every scheme by which some of the labels name terms, the surest first. */
export function findTerms(texts: readonly string[]): Terms[] {
  const labels = texts.map(plainHeading);
  const found = [powersScheme(labels), ...indexedSchemes(labels), lettersScheme(labels), numbersScheme(labels)];
  const rank = ({ scheme }: Terms) => SCHEMES.indexOf(scheme);
  return found.filter((terms) => terms !== undefined).sort((a, b) => rank(a) - rank(b));
}
