// `sturm-lab prs`: a remainder sequence of two polynomials, over ℤ or over ℤ[y].
import type { Command } from 'commander';
import { InputError } from '../../../core/errors';
import * as Q from '../../../core/number/rational';
import { degree, type Polynomial } from '../../../core/polynomial/polynomial';
import type { Bivariate } from '../../../core/polynomial/ring';
import type { Expanded } from '../../../core/read/polynomial-text';
import { quoted } from '../../../core/read/reading';
import * as Two from '../../../core/read/two-variables';
import type { Member } from '../../../core/sequence/methods';
import { OVER_INTEGERS, OVER_POLYNOMIALS, remainderSequence, type Prs } from '../../../core/sequence/prs/methods';
import { PRS_METHODS, type PrsMethod } from '../../../core/sequence/prs/names';
import { exactArray } from '../../../core/write/json';
import { bivariateTable, formulaOf } from '../../../core/write/result-tables';
import { methodOption, unshield, type CommonOptions } from '../options';
import { printOne, printTables } from '../print';
import { Refusal, reportNotes, reportTime } from '../report';

interface PrsCall extends CommonOptions {
  readonly p: string;
  readonly q: string;
  readonly method: PrsMethod;
  readonly variable?: string;
}

function read(name: string, text: string, { order }: PrsCall): Expanded {
  try {
    const reading = Two.readTwoLetters(text, { order });
    reportNotes(reading.notes, order, `${name}: `);
    if (reading.terms.size > 0) return reading;
    throw new InputError('It is zero, so there is no remainder to take and no Sylvester matrix. Give one that is not.');
  } catch (error) {
    throw new Refusal(error, text, `${name}: `);
  }
}

/** A polynomial in one variable is held as one whose coefficients are constants. */
function overIntegers({ method }: PrsCall, p: Bivariate, q: Bivariate): Prs<Polynomial> {
  const [flat, lift] = [(f: Bivariate) => f.map(([c = 0n]) => c), (c: bigint) => (c === 0n ? [] : [c])];
  const { members, gcd, resultant } = remainderSequence(OVER_INTEGERS, method, flat(p), flat(q));
  return { members: members.map((f) => f.map(lift)), gcd: gcd.map(lift), resultant: lift(resultant) };
}

function* prs(call: PrsCall): Generator<string, void> {
  const readings = [read('P', call.p, call), read('Q', call.q, call)];
  const letters = Two.lettersOf(readings);
  const variable = call.variable ?? Two.likelyMain(letters);
  const [second, third] = letters.filter((name) => !Two.isSameName(name, variable));
  if (third)
    throw new InputError(`The letters are ${quoted(second)} and ${quoted(third)}, and --variable names neither.`);
  if (second && !call.variable)
    console.error(`note: The main variable is ${quoted(variable)}. --variable names another.`);

  const start = performance.now();
  const [P, R] = readings.map((reading) => Two.withoutFractions(Two.byPowersOf(reading, variable)));
  const found = second ? remainderSequence(OVER_POLYNOMIALS, call.method, P.p, R.p) : overIntegers(call, P.p, R.p);
  const scale = P.denominator ** BigInt(degree(R.p)) * R.denominator ** BigInt(degree(P.p));
  const resultant = found.resultant.map((c) => Q.rational(c, scale));
  reportTime(call, performance.now() - start);
  if (P.denominator * R.denominator > 1n)
    console.error(
      'note: Fractions are cleared for the members and the gcd. The resultant is that of P and Q as given.',
    );

  if (call.format === 'json') {
    const coefficient = (c: Member) => (second ? exactArray(c.length > 0 ? c : [0n]) : Q.toText(c[0] ?? 0n));
    const array = (f: Bivariate) => f.map(coefficient).reverse();
    yield `${JSON.stringify({ variable, second, method: call.method }).slice(0, -1)},"members":[`;
    for (const [i, member] of found.members.entries()) yield (i > 0 ? ',' : '') + JSON.stringify(array(member));
    yield `],${JSON.stringify({ gcd: array(found.gcd), resultant: coefficient(resultant) }).slice(1)}\n`;
    return;
  }
  const named: [string, readonly Member[]][] = [
    ...found.members.map((member, i): [string, Bivariate] => [`f${i}`, member]),
    ['gcd', found.gcd],
    ['resultant', [resultant]],
  ];
  const other = second ?? 'y';
  if (call.format === 'text') for (const [name, f] of named) yield `${formulaOf(name, f, variable, other).text}\n`;
  else yield* printTables(call.format, [bivariateTable(`Remainder sequence (${call.method})`, named, variable, other)]);
}

export function addPrs(program: Command): void {
  program
    .command('prs')
    .description('print a remainder sequence of two polynomials, with their gcd and resultant')
    .argument('<P>', 'the first polynomial', unshield)
    .argument('<Q>', 'the second polynomial', unshield)
    .addOption(methodOption(PRS_METHODS))
    .option('--variable <name>', 'the main variable, where there are two')
    .action((p: string, q: string, _: unknown, self: Command) => {
      const call = { ...self.optsWithGlobals<Omit<PrsCall, 'p' | 'q'>>(), p, q };
      return printOne(call, prs(call));
    });
}
