// `sturm-lab prs`: a remainder sequence of two polynomials, in any number of letters.
import type { Command } from 'commander';
import { remaindersOf, variablesOf, type Remainders } from '../../../core/analysis/remainders';
import { InputError } from '../../../core/errors';
import { readManyLetters, type ManyLetters } from '../../../core/read/many-letters';
import { quoted } from '../../../core/read/reading';
import { PRS_METHODS, type PrsMethod } from '../../../core/sequence/prs/names';
import { termsOf } from '../../../core/sequence/prs/terms';
import { formulaOfTerms, nestedJson, termsTable, type NamedTerms } from '../../../core/write/many-letters';
import { methodOption, unshield, type CommonOptions } from '../options';
import { printOne, printTables } from '../print';
import { Refusal, reportNotes, reportTime, say } from '../report';

interface PrsCall extends CommonOptions {
  readonly p: string;
  readonly q: string;
  readonly method: PrsMethod;
  readonly variable?: string;
}

function read(name: string, text: string, { order }: PrsCall): ManyLetters {
  try {
    const reading = readManyLetters(text, { order });
    reportNotes(reading.notes, order, `${name}: `);
    if (reading.terms.length > 0) return reading;
    throw new InputError('It is zero, so there is no remainder to take and no Sylvester matrix. Give one that is not.');
  } catch (error) {
    throw new Refusal(error, text, `${name}: `);
  }
}

/** One object, written a member at a time. */
function* json(method: PrsMethod, variables: readonly string[], found: Remainders): Generator<string, void> {
  const depth = variables.length;
  const head = {
    variable: variables[0],
    second: depth === 2 ? variables[1] : undefined,
    variables: depth > 2 ? variables : undefined,
    method,
  };
  const tail = { gcd: nestedJson(termsOf(found.gcd), depth), resultant: nestedJson(found.resultant, depth - 1) };

  yield `${JSON.stringify(head).slice(0, -1)},"members":[`;
  for (const [i, member] of found.members.entries())
    yield (i > 0 ? ',' : '') + JSON.stringify(nestedJson(termsOf(member), depth));
  yield `],${JSON.stringify(tail).slice(1)}\n`;
}

function* namedResults({ members, gcd, resultant }: Remainders): Generator<NamedTerms, void> {
  for (const [i, member] of members.entries()) yield { name: `f${i}`, terms: termsOf(member) };
  yield { name: 'gcd', terms: termsOf(gcd) };
  const withMainVariable = resultant.map((term) => ({ ...term, exponents: [0, ...term.exponents] }));
  yield { name: 'resultant', terms: withMainVariable };
}

function* prs(call: PrsCall): Generator<string, void> {
  const { method, format } = call;
  const readings = [read('P', call.p, call), read('Q', call.q, call)] as const;
  const variables = variablesOf(readings, call.variable);
  if (variables.length > 1 && !call.variable)
    say(`note: The main variable is ${quoted(variables[0])}. --variable names another.`);

  const start = performance.now();
  const found = remaindersOf(readings, variables, method);
  reportTime(call, performance.now() - start);
  if (found.hadFractions)
    say('note: Fractions are cleared for the members and the gcd. The resultant is that of P and Q as given.');

  if (format === 'json') {
    yield* json(method, variables, found);
  } else if (format === 'text') {
    for (const result of namedResults(found)) yield `${formulaOfTerms(result, variables).text}\n`;
  } else {
    yield* printTables(format, [termsTable(`Remainder sequence (${method})`, [...namedResults(found)], variables)]);
  }
}

export function addPrs(program: Command): void {
  program
    .command('prs')
    .description('print a remainder sequence of two polynomials, with their gcd and resultant')
    .argument('<P>', 'the first polynomial', unshield)
    .argument('<Q>', 'the second polynomial', unshield)
    .addOption(methodOption(PRS_METHODS))
    .option('--variable <name>', 'the main variable, where there are several letters')
    .action((p: string, q: string, _: unknown, self: Command) => {
      const call = { ...self.optsWithGlobals<Omit<PrsCall, 'p' | 'q'>>(), p, q };
      return printOne(call, prs(call));
    });
}
