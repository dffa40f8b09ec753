// `sturm-lab family`: the number of distinct real roots for every value of a parameter.
import { poseFamily, type Family } from '../../core/analysis/problem';
import { findCases } from '../../core/family/cases';
import { withDecimal } from '../../core/roots/solve';
import { casesTable, conditionOf, labelsOf, piecesOf, reasonOf, statementOf } from '../../core/write/cases';
import { rootJson } from '../../core/write/json';
import { formulaOf } from '../../core/write/result-tables';
import type { FamilyCall } from './arguments';
import { printTables } from './print';
import { Refusal, reportNotes, reportTime } from './report';

function read({ polynomial, order, parameter }: FamilyCall): Family {
  try {
    return poseFamily(polynomial, { order }, parameter);
  } catch (error) {
    throw new Refusal(error, polynomial);
  }
}

export function* family(call: FamilyCall): Generator<string, void> {
  const { p, typed, variable, parameter, notes } = read(call);
  reportNotes(notes, call.order);
  const start = performance.now();
  const cases = findCases(p);
  const critical = cases.critical.map((root) => {
    const { lower, upper, decimal } = rootJson(withDecimal(root, call.digits));
    return { lower, upper, decimal, distinct: root.distinct };
  });
  reportTime(call, performance.now() - start);

  const labels = labelsOf(cases, parameter);
  const [statement, formula] = [statementOf(cases, labels, parameter), formulaOf('p', typed, variable, parameter)];
  if (call.format === 'json')
    yield `${JSON.stringify({ variable, parameter, critical, counts: cases.counts, statement })}\n`;
  else if (call.format !== 'text')
    yield* printTables(call.format, [casesTable(cases, parameter, call.digits, formula)]);
  else {
    yield `${formula.text}\n${statement}\n`;
    for (const piece of piecesOf(cases)) {
      const hasDecimal = piece.from % 2 === 1 && labels[piece.from >> 1].decimal;
      const condition = conditionOf(
        piece,
        labels.map(({ text }) => text),
        parameter,
      );
      yield `  ${condition}${hasDecimal ? ` ≈ ${critical[piece.from >> 1].decimal}` : ''}: ${piece.count ?? 'every number'}\n`;
    }
    if (labels.length > 0) yield `${reasonOf(cases, parameter)}\n`;
  }
}
