// An answer as tables: what the window exports, and what the command prints as CSV or LaTeX.
import { isRational } from '../algebraic/field/element';
import type { RealPolynomial } from '../algebraic/field/polynomials';
import { degree } from '../polynomial/polynomial';
import { unwatched, type Progress } from '../progress';
import { endSigns } from '../roots/sign-table';
import type { Member } from '../sequence/methods';
import { realNumber, realPolynomialText } from '../write/real-numbers';
import { rootsTable, sequenceTable, writtenMember, type ListResult } from '../write/result-tables';
import type { Table } from '../write/table';
import type { Analysis } from './analysis';
import type { Pair } from './pair';
import { asksForSet } from './posed';
import type { Problem } from './problem';
import { realColumn } from './real-sequence';
import { captionsOf, questionCell, solutionCell } from './solution-tables';

/** A row for each root. */
export function tableOfRoots(analysis: Analysis, digits: number, progress?: Progress): Table {
  return rootsTable(analysis.posed, analysis.decimals(digits, progress), captionsOf(analysis));
}

/** A row for each member, with its signs at the range's ends. The members are read as the rows are. */
export function tableOfMembers(
  problem: Problem | (Problem & Pair),
  members: Iterable<Member>,
  progress = unwatched,
): Table {
  const { reading, p, range } = problem;
  const q = 'q' in problem ? problem.q : undefined;
  const signsOf = endSigns(p, range, q);
  const highest = Math.max(degree(p), degree(q ?? p));
  function* written() {
    for (const member of members) {
      progress(1 - degree(member) / (highest + 1));
      yield writtenMember(member, reading.variable, signsOf(member));
    }
  }
  return sequenceTable(reading.variable, highest, written(), range);
}

/** The same where a coefficient or an end of the range is irrational. */
export function tableOfRealMembers({ posed }: Analysis, members: readonly RealPolynomial[]): Table {
  const { field, reading, range } = posed;
  const { variable } = reading;
  const ends = [range.lower ?? '-inf', range.upper ?? 'inf'] as const;
  const columns = ends.map((end) => realColumn(field, members, end));
  const written = members.map((member, i) => ({
    coefficients: member.map((c) => (isRational(c) ? { number: realNumber(c) } : realNumber(c))),
    text: realPolynomialText(member, variable, 'text'),
    latex: () => realPolynomialText(member, variable, 'latex'),
    signs: columns.map(({ signs }) => signs[i]),
  }));
  return sequenceTable(variable, degree(members[0]), written, range);
}

/** One question's row in the table of a list. With `digits` it has the roots too. */
export function rowOfList(name: string, analysis: Analysis, digits?: number, progress?: Progress): ListResult {
  const { posed } = analysis;
  const asked = { name, ...posed, question: questionCell(posed) };
  if (asksForSet(posed)) return { ...asked, solution: solutionCell(analysis) };
  const roots = digits === undefined ? undefined : analysis.decimals(digits, progress);
  return { ...asked, count: analysis.count(progress), roots };
}
