// The working behind a verdict on stability.
import type { HalfPlaneCount, SignedMember } from '../complex/stability/half-plane';
import type { Region } from '../complex/stability/regions';
import type { Stability } from '../complex/stability/stability';
import type { Conditions } from '../family/stability/stable-values';
import { degree, leading, type Polynomial } from '../polynomial/polynomial';
import { FORM_WORDS, type Form } from '../sequence/forms';
import { inForm, type Member } from '../sequence/methods';
import { counted } from './counted';
import type { Block } from './handout';
import { latexVariable } from './latex-text';
import { functionName, previewPolynomial } from './polynomial';

const MOST_TERMS = 5;
/** A longer sequence has its middle left out. */
const MOST_ROWS = 24;

const text = (words: string): Block => ({ kind: 'text', text: words });
const formula = (latex: string): Block => ({ kind: 'formula', text: `$${latex}$` });

const inOmega = (f: Member): string => previewPolynomial(f, 'ω', MOST_TERMS);

function memberRow({ degree: own, signs }: SignedMember, index: number, member: Member | undefined): string[] {
  const name = member ? `$f_{${index}} = ${inOmega(member)}$` : `$f_{${index}}$, of degree ${own}`;
  return [name, ...signs.map((sign) => (sign < 0 ? '$-$' : '$+$'))];
}

function signTable({ sequence, changes }: HalfPlaneCount, form: Form): Block {
  const kept = sequence.map(({ member }) => member).filter((member) => member !== null);
  const members = Array.from(inForm(kept, form));
  const all = sequence.map((signed, i) => memberRow(signed, i, members[i]));
  const gap = ['$\\vdots$', '', ''];
  const rows = all.length > MOST_ROWS ? [...all.slice(0, MOST_ROWS - 4), gap, ...all.slice(-3)] : all;
  return {
    kind: 'table',
    rows: [['sign at', '$-\\infty$', '$+\\infty$'], ...rows],
    foot: ['sign changes $V$', ...changes.map((count) => `$${count}$`)],
  };
}

function conclusion({ changes, on, mirrored, stable, unstable }: HalfPlaneCount): Block[] {
  const difference = `V(-\\infty) - V(+\\infty) = ${changes[0] - changes[1]}`;
  const common = [
    ...(on > 0 ? [`${counted(on, 'real root')}, for as many on the axis`] : []),
    ...(mirrored > 0 ? [`${2 * mirrored} non-real roots, for roots that are mirrored in the axis`] : []),
  ];
  const lastMember =
    common.length > 0
      ? `The last member is $\\gcd(A, B)$. It has ${common.join(', and ')}.`
      : 'The last member is a constant, so no root is on the axis.';
  return [
    text(`$${difference}$ is the number of roots on the left less the number on the right. ${lastMember}`),
    text(`That leaves ${stable} on the left and ${unstable} on the right.`),
  ];
}

function halfPlaneWorking(count: HalfPlaneCount, name: string, form: Form): Block[] {
  const scaling = count.sequence[0].member ? ` Here ${FORM_WORDS[form].meaning}.` : '';
  const pair = degree(count.p) % 2 === 0 ? '$A$ and $-B$' : '$B$ and $A$';
  return [
    text(`On the imaginary axis, $${name}(i\\omega) = A + iB$, where`),
    formula(`A = ${inOmega(count.real)}`),
    formula(`B = ${inOmega(count.imaginary)}`),
    text(`Start with ${pair}, and go on with negated remainders, as Sturm does.${scaling}`),
    signTable(count, form),
    ...conclusion(count),
  ];
}

/** The two polynomials, their sequence in this form and its sign changes, for one boundary. */
export function stabilityWorking(
  { halfPlane, unitCircle }: Stability,
  region: Region,
  variable: string,
  form: Form,
): Block[] {
  if (region === 'halfPlane') return halfPlaneWorking(halfPlane, functionName(variable), form);
  const { mapped, atMinusOne } = unitCircle;
  const w = variable === 'w' ? 'v' : 'w';
  const substitution = `$${latexVariable(variable)} = (1 + ${w})/(1 - ${w})$`;
  const drop = `The degree has dropped by ${atMinusOne}, which counts the roots at $-1$, on the circle.`;
  return [
    text(`${substitution} turns the inside of the circle into the left half-plane. Cleared of fractions, that gives`),
    formula(`q(${w}) = ${previewPolynomial(mapped.p, w, MOST_TERMS)}`),
    ...(atMinusOne > 0 ? [text(drop)] : []),
    ...halfPlaneWorking(mapped, 'q', form),
  ];
}

/** Where the limits of stability come from. */
export function gainWorking({ tested, determinants }: Conditions, region: Region, parameter: string): Block[] {
  const name = `$${latexVariable(parameter)}$`;
  if (!determinants) return [text(`At its full degree, no value of ${name} puts every root on the stable side.`)];
  const named: [string, Polynomial][] = [
    ['the leading coefficient', leading(tested)],
    ['the constant term', tested[0]],
    [`Hurwitz’s determinant $\\Delta_{${determinants.length}}$`, determinants.at(-1) ?? []],
  ];
  const varying = named.filter(([, h]) => degree(h) > 0);
  if (varying.length === 0) return [text(`No root can reach the boundary as ${name} changes.`)];
  const whose = region === 'unitCircle' ? ' of $q$' : '';
  const lines = varying.map(([what, h]) => `${what}${whose}, $${previewPolynomial(h, parameter, MOST_TERMS)}$`);
  return [text(`As ${name} changes, a root can cross the boundary only at a zero of ${lines.join(', or of ')}.`)];
}
