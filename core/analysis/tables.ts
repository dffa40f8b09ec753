// An answer as tables: what the window exports, and what the command prints as CSV or LaTeX.
import { degree } from '../polynomial/polynomial';
import { unwatched, type Progress } from '../progress';
import { endSigns } from '../roots/sign-table';
import type { Member } from '../sequence/methods';
import { rootsTable, sequenceTable, type ListResult } from '../write/result-tables';
import type { Table } from '../write/table';
import type { Analysis } from './analysis';
import type { Pair } from './pair';
import type { Problem } from './problem';

/** A row for each root. */
export function tableOfRoots(analysis: Analysis, digits: number, progress?: Progress): Table {
  return rootsTable(analysis.problem, analysis.decimals(digits, progress));
}

/** A row for each member, with its signs at the range's ends. The members are read as the rows are. */
export function tableOfMembers(problem: Problem | Pair, members: Iterable<Member>, progress = unwatched): Table {
  const { reading, p, range } = problem;
  const q = 'q' in problem ? problem.q : undefined;
  const signsOf = endSigns(p, range, q);
  const highest = Math.max(degree(p), degree(q ?? p));
  return sequenceTable(reading.variable, highest, members, range, (member) => {
    progress(1 - degree(member) / (highest + 1));
    return signsOf(member);
  });
}

/** One polynomial's row in the table of a list. With `digits` it has the roots too. */
export function rowOfList(name: string, analysis: Analysis, digits?: number, progress?: Progress): ListResult {
  const roots = digits === undefined ? undefined : analysis.decimals(digits, progress);
  return { name, ...analysis.problem, count: analysis.count(progress), roots };
}
