// What the handouts say: a worked solution, a worksheet, and its key.
import * as Q from '../number/rational';
import { degree, leading, type Polynomial } from '../polynomial/polynomial';
import { countWithEnds, type Range } from '../roots/range';
import { endsOf, signColumn, sortPlaces, type Place } from '../roots/sign-table';
import { findRoots, withShortDecimals } from '../roots/solve';
import { divideRational } from '../sequence/rational';
import type { Member } from '../sequence/methods';
import { countText } from '../write/counted';
import type { Block, Handout, Section } from '../write/handout';
import { latexEnd, latexPlace } from '../write/intervals';
import { latexVariable } from '../write/latex-text';
import { latexDefinition, latexNumber, writePolynomial } from '../write/polynomial';

type Members = readonly Polynomial[];

const text = (words: string): Block => ({ kind: 'text', text: words });
const formula = (latex: string): Block => ({ kind: 'formula', text: `$${latex}$` });
const SCALING = 'A member may be multiplied by any positive number, since that changes no sign.';

function within(range: Range): string {
  const [lower, upper] = endsOf(range).map(latexPlace);
  return range.lower || range.upper
    ? ` in $${range.lowerOpen ? '(' : '['}${lower}, ${upper}${range.upperOpen ? ')' : ']'}$`
    : '';
}

export const taskOf = (p: Member, range: Range, variable = 'x'): string =>
  `How many distinct real roots does $${latexDefinition(variable, writePolynomial(p, variable, 'latex'))}$ have${within(range)}?`;

/** Short tables side by side fit a page, so a long one is cut into several. */
function signTables(members: Members, places: readonly Place[], name: (i: number) => string): Block[] {
  const columns = places.map((place) => signColumn(members, place));
  const most = places.some((place) => latexPlace(place).length > 12) ? 3 : 10;
  return Array.from({ length: Math.ceil(columns.length / most) }, (_, k) =>
    columns.slice(k * most, (k + 1) * most),
  ).map((part) => ({
    kind: 'table',
    rows: [
      ['sign at', ...part.map(({ place }) => `$${latexPlace(place)}$`)],
      ...members.map((_, i) => [`$${name(i)}$`, ...part.map(({ signs }) => `$${'-0+'[signs[i] + 1]}$`)]),
    ],
    foot: ['sign changes $V$', ...part.map(({ changes }) => `$${changes}$`)],
  }));
}

function conclusion(members: Members, range: Range): Block {
  const [a, b] = endsOf(range).map((end) => signColumn(members, end));
  const [lower, upper] = [a, b].map(({ place }) => latexPlace(place));
  const count = countWithEnds(a.changes - b.changes, range, a.multiplicity > 0, b.multiplicity > 0);
  const difference = `$V(${lower}) - V(${upper}) = ${a.changes} - ${b.changes} = ${a.changes - b.changes}$`;
  const added =
    a.multiplicity && !range.lowerOpen ? ` That leaves out the root at $${lower}$, which the range includes.` : '';
  const dropped =
    b.multiplicity && range.upperOpen ? ` That counts the root at $${upper}$, which the range leaves out.` : '';
  const caveat = lower === upper ? '' : added + dropped;
  return text(`${difference}.${caveat} So there ${count === 1 ? 'is' : 'are'} ${countText(count)}${within(range)}.`);
}

function divisions(members: Members, variable: string): Block[] {
  const latex = (f: Member) => writePolynomial(f, variable, 'latex');
  return members.slice(1).flatMap((g, i) => {
    if (degree(g) === 0) return [text(`$f_{${i + 1}}$ is a constant, so the sequence ends, and no root is repeated.`)];
    const { quotient, rest } = divideRational(members[i].map(Q.from), g.map(Q.from));
    const division = `Divide $f_{${i}}$ by $f_{${i + 1}}$. The quotient is $${latex(quotient)}$`;
    if (rest.length === 0)
      return [
        text(
          `${division} and nothing is left, so the sequence ends. The roots of $f_{${i + 1}}$ are the repeated roots.`,
        ),
      ];
    const next = members[i + 2];
    const factor = Q.abs(Q.divide(Q.from(leading(next)), leading(rest)));
    const scaling = Q.equal(factor, Q.ONE) ? '' : ` and multiply by $${latexNumber(Q.toText(factor))}$`;
    return [
      text(`${division} and the remainder is $${latex(rest)}$. Negate it${scaling}:`),
      formula(`f_{${i + 2}} = ${latex(next)}`),
    ];
  });
}

/** `typed` is the polynomial before its fractions were cleared, and `members` start with it after that. */
export function workedSolution(typed: Member, members: Members, range: Range, variable: string): Handout {
  const roots = withShortDecimals(findRoots(members[0], range, 'auto').roots, 10);
  const name = latexVariable(variable);
  const places = sortPlaces([...endsOf(range), ...roots.flatMap(({ lower, upper }) => [lower, upper])]);
  const isCleared = typed.some((c) => Q.from(c).den > 1n);
  const hasRepeated = places.some((place) => signColumn(members, place).multiplicity > 1);
  const rootLines = roots.map(({ lower, upper, decimal, multiplicity }, i) => {
    const [a, b] = [lower, upper].map(latexPlace);
    const times = multiplicity > 1 ? ` It has multiplicity\u00a0${multiplicity}.` : '';
    const root = `{${name}}_{${i + 1}}`;
    return text(
      (a === b
        ? `$${root} = ${latexNumber(Q.toText(lower))}$ exactly.`
        : `$V$ drops by one from $${a}$ to $${b}$, so one root lies between them: $${root} \\approx ${latexEnd(decimal)}$.`) +
        times,
    );
  });
  const sections: Section[] = [
    {
      heading: '1. The Sturm sequence',
      blocks: [
        text(
          `Start with the polynomial${isCleared ? ', cleared of fractions,' : ''} and its derivative. Each further member is the negated remainder of the two before it. ${SCALING}`,
        ),
        ...members.slice(0, 2).map((f, i) => formula(`f_{${i}} = ${writePolynomial(f, variable, 'latex')}`)),
        ...divisions(members, variable),
      ],
    },
    {
      heading: '2. The signs',
      blocks: [
        text(
          `Count the sign changes down each column, and pass over zeros.${hasRepeated ? ' Every member vanishes at a repeated root, so there the signs are taken after dividing out that common factor.' : ''}`,
        ),
        ...signTables(members, places, (i) => `f_{${i}}`),
      ],
    },
    { heading: '3. The count', blocks: [conclusion(members, range)] },
    ...(roots.length > 0 ? [{ heading: '4. The roots', blocks: rootLines }] : []),
  ];
  return {
    title: 'Sturm’s theorem: a worked solution',
    intro: [taskOf(typed, range, variable)],
    sections,
    keepsSections: false,
  };
}

/** `recipe` says in words how the exercises were drawn. */
export function worksheet(
  exercises: readonly { members: Members; range: Range; seed: number }[],
  recipe: string,
  isKey: boolean,
): Handout {
  const sections = exercises.map(({ members, range, seed }, i): Section => {
    const answer = () => [
      ...signTables(members, endsOf(range), (k) => `f_{${k}} = ${writePolynomial(members[k], 'x', 'latex')}`),
      conclusion(members, range),
    ];
    return {
      heading: `Exercise ${i + 1}${isKey ? ` (seed ${seed})` : ''}`,
      blocks: [
        text(taskOf(members[0], range)),
        ...(isKey ? answer() : [{ kind: 'room', centimetres: degree(members[0]) > 3 ? 8.5 : 5 } as const]),
      ],
    };
  });
  const intro = isKey
    ? [`${recipe} ${SCALING}`]
    : [
        `For each polynomial, find its Sturm sequence, write down the signs of the members at both ends, and count the sign changes. ${SCALING}`,
      ];
  return {
    title: `Sturm’s theorem: ${isKey ? 'answer key' : 'worksheet'}`,
    intro,
    sections,
    keepsSections: true,
    isForm: !isKey,
  };
}
