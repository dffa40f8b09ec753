// Where a program's output spreads one polynomial over several lines, this makes one line of them.
import { openBrackets, type Line } from './lines';
import { isBrokenPrint, printAt } from './printed';

/** The statements that some lines make, and how many lines those are. */
interface Joined {
  readonly statements: readonly Omit<Line, 'line'>[];
  readonly count: number;
}

type Joiner = (lines: readonly Line[], start: number) => Joined | null;

const one = (text: string, count: number): Joined => ({ statements: [{ text }], count });
const numbersIn = (text: string): string[] | null => (/^[-+\d.e/\s]+$/i.test(text) ? text.trim().split(/\s+/) : null);

/** A print that was wrapped goes on with a sign, or has marks at the break. */
const printed: Joiner = (lines, start) => {
  const first = printAt(lines, start);
  if (!first) return null;
  let { text, count } = first;
  while (start + count < lines.length) {
    const line = lines[start + count];
    const more = printAt(lines, start + count) ?? { text: line.text.replaceAll('↪', ' ').trim(), count: 1 };
    const isMarked = lines.slice(start + count, start + count + more.count).some((next) => next.text.startsWith('↪'));
    const isWrapped = lines[start + count - 1].text.length > 50 && /^[-+] /.test(more.text);
    if (!isMarked && !isWrapped) break;
    // SymPy cuts at any character, even inside a number or between a letter and its exponent.
    if (isMarked) return rejoined(lines, start);
    text += ` ${more.text}`;
    count += more.count;
  }
  // The sign that starts a print continues nothing.
  return one(text.replace(/^- /, '-'), count);
};

/** Sets the pieces of a print that SymPy has wrapped side by side again. */
function rejoined(lines: readonly Line[], start: number): Joined {
  const firstContinued = lines.findIndex(({ text }, i) => i > start && text.startsWith('↪'));
  const height = firstContinued - start;
  const rows = Array.from({ length: height }, () => '');
  let end = start;
  while (end < lines.length && (end < firstContinued || lines[end].text.startsWith('↪'))) {
    rows[(end - start) % height] += lines[end].text.replace(/^↪ ?| ↪$/g, '');
    end++;
  }
  const whole = rows.map((text, i) => ({ line: i + 1, text }));
  const print = height === 1 ? { text: rows[0], count: 1 } : printAt(whole, 0);
  const isWhole = print?.count === height && (end - start) % height === 0;
  return isWhole ? one(print.text, end - start) : broken(lines, start, end - start);
}

function broken(lines: readonly Line[], start: number, count: number): Joined {
  const texts = lines.slice(start, start + count).map(({ text }) => text);
  const error = `These ${count} lines look like a printed polynomial, but its exponents and bars do not line up. Write it on one line.`;
  return { statements: [{ text: texts.join('\n'), error }], count };
}

/** What is left of prints must not be answered line by line. */
const brokenPrint: Joiner = (lines, start) => {
  if (lines[start].text.endsWith('↪') && lines.slice(start + 1, start + 7).some(({ text }) => text.startsWith('↪'))) {
    return rejoined(lines, start);
  }
  const near = lines.slice(start, start + 6).filter(({ line }, i) => line === lines[start].line + i);
  const drawn = near.slice(0, 3).findIndex(({ text }) => /[⎛⎜⎝╲╱]|─.*[^─\s]|[^─\s].*─/.test(text.slice(0, 1000)));
  if (drawn >= 0 && !printAt(lines, start + 1) && !printAt(lines, start + 2))
    return broken(lines, start, Math.min(near.length, drawn + 2));
  return isBrokenPrint(lines[start], lines[start + 1]) && !printAt(lines, start + 1) ? broken(lines, start, 2) : null;
};

/** MATLAB and Octave: `p =`, perhaps a common factor `1.0e+03 *`, and rows in pieces under `Columns 1 through 7`. */
const matlabDisplay: Joiner = (lines, start) => {
  const name = /^\s*(\w{1,60}) =\s*$/.exec(lines[start].text)?.[1];
  if (!name || start + 1 === lines.length) return null;
  const exponent = /^\s*1\.0*(e[-+]\d+) \*\s*$/.exec(lines[start + 1].text)?.[1] ?? '';
  const rows: string[][] = [];
  let row = 0;
  let end = start + (exponent ? 2 : 1);
  for (; end < lines.length; end++) {
    if (/^\s*Columns? \d+(?: (?:through|and) \d+)?:?\s*$/.test(lines[end].text)) {
      row = 0;
      continue;
    }
    const numbers = numbersIn(lines[end].text);
    if (!numbers) break;
    rows[row] = [...(rows[row] ?? []), ...numbers.map((number) => number + exponent)];
    row++;
  }
  if (rows.length === 0) return one(`${name} = ${lines[start + 1].text.trim()}`, 2);
  const lists = rows.every(({ length }) => length === 1) ? [rows.flat()] : rows;
  return { statements: lists.map((list) => ({ text: `${name}: [${list.join(', ')}]` })), count: end - start };
};

/** R starts each line of a vector with the place of its first number: `[1] 1 0`, `[3] -2`. */
const rVector: Joiner = (lines, start) => {
  const numbers: string[] = [];
  let end = start;
  for (; end < lines.length; end++) {
    const [, place, rest = ''] = /^\s*\[(\d+)\] (.*)$/.exec(lines[end].text) ?? [];
    const more = numbersIn(rest);
    if (!more || Number(place) !== numbers.length + 1) break;
    for (const number of more) numbers.push(number);
  }
  return numbers.length > 1 ? one(`[${numbers.join(', ')}]`, end - start) : null;
};

/** How far a list may run before its bracket counts as a slip. */
const LONGEST_LIST = 11_000;

/** A list whose closing bracket is on a later line. */
const openList: Joiner = (lines, start) => {
  const { text } = lines[start];
  let depth = /[[{]|,\s*$/.test(text) ? openBrackets(text) : 0;
  if (depth <= 0) return null;
  const mayNest = /[[{]\s*(?:[[{]|$)/.test(text);
  for (let end = start + 1; end < Math.min(lines.length, start + LONGEST_LIST); end++) {
    if (!mayNest && /[[{]/.test(lines[end].text.replace(/(?:domain|window)=\[/g, ''))) return null;
    depth += openBrackets(lines[end].text);
    if (depth > 0) continue;
    const texts = lines.slice(start, end + 1).map((line) => line.text.trim());
    return one(texts.join('\n'), end + 1 - start);
  }
  return null;
};

/** A short line that ends in a sign is more likely a slip than wrapped. NumPy wraps at 75 characters. */
const SHORTEST_WRAPPED = 45;
const CONTINUATION_MARK = /(?: \.\.\.|(?<!\\)\\)$/;

const continued: Joiner = (lines, start) => {
  const goesOn = (text: string) =>
    CONTINUATION_MARK.test(text) || (text.length >= SHORTEST_WRAPPED && / [-+]$/.test(text));
  let end = start;
  while (end + 1 < lines.length && lines[end + 1].line === lines[end].line + 1 && goesOn(lines[end].text.trimEnd()))
    end++;
  if (end === start) return null;
  const texts = lines.slice(start, end + 1).map(({ text }) => text.trim());
  // A backslash may cut a long number in two.
  const joined = texts.map((text) => (text.endsWith('\\') ? text.slice(0, -1) : `${text.replace(/\.\.\.$/, '')} `));
  return one(joined.join('').trim(), end + 1 - start);
};

/** SymPy's `[x**2 - 2, x**3 - 1]`. A list of coefficients with a parameter has a plain number somewhere. */
const listOfPolynomials: Joiner = (lines, start) => {
  const items = /^\[([^[\]]*)\]$/.exec(lines[start].text.trim())?.[1].split(', ') ?? [];
  const isPolynomial = (item: string) => /(?<!\p{L})[s-z](?!\p{L})/u.test(item) && openBrackets(item) === 0;
  if (items.length < 2 || !items.every(isPolynomial)) return null;
  return { statements: items.map((text) => ({ text })), count: 1 };
};

const JOINERS = [printed, brokenPrint, matlabDisplay, rVector, openList, listOfPolynomials, continued];

function joinedAt(lines: readonly Line[], start: number): Joined | null {
  for (const joiner of JOINERS) {
    const joined = joiner(lines, start);
    if (joined) return joined;
  }
  return null;
}

/** Gives one line for each statement, and whether any was made from a program's output. */
export function joinStatements(lines: readonly Line[]): { statements: Line[]; isOutput: boolean } {
  const statements: Line[] = [];
  let isOutput = false;
  let start = 0;
  while (start < lines.length) {
    const joined = joinedAt(lines, start);
    for (const statement of joined?.statements ?? [lines[start]])
      statements.push({ ...statement, line: lines[start].line });
    if (joined) isOutput = true;
    start += joined?.count ?? 1;
  }
  return { statements, isOutput };
}

/** `[[1, 0], [2, 1]]`, alone or as `A = np.array(…, dtype=int)` */
const NESTED =
  /^(?:\w+ ?= ?)?(?:[\w.]*(?:array|matrix)\()?[[{]\s*([[{][-+\d.,e/\s[\]{}]*[\]}]),?\s*[\]}](?:, ?dtype=[\w.]+)?\)?;?$/i;

/** Gives the rows of a list of lists of numbers, or null for any other statement. */
export function nestedRows({ line, text }: Line): { line: number; texts: string[] }[] | null {
  const inner = NESTED.exec(text.trim())?.[1];
  if (!inner || /[[{][^\]}]*[[{]/.test(inner)) return null;
  let current = line;
  const rows = [...inner.matchAll(/([^[{]*)[[{]([^\]}]*)[\]}]/g)].map(([, before, row]) => {
    current += before.split('\n').length - 1;
    const first = current;
    current += row.split('\n').length - 1;
    return { line: first, texts: row.trim().split(/\s*,\s*|\s+/) };
  });
  return rows.length > 1 ? rows : null;
}
