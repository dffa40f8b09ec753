// The unit tests run on the kernel's checked build. These show that it does check, and give it zeros and extremes.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../../core/errors';
import { sign } from '../../../core/number/integer';
import { Kernel } from '../../../core/number/kernel/kernel';
import * as Q from '../../../core/number/rational';
import { derivative, leading } from '../../../core/polynomial/polynomial';
import { taylorShift } from '../../../core/polynomial/taylor-shift';
import { REAL_LINE } from '../../../core/roots/range';
import { countRoots } from '../../../core/roots/solve';
import { modularSubresultants } from '../../../core/sequence/subresultants-modular';
import { vvpgSequence } from '../../../core/sequence/vvpg';
import { check, integer, poly, polynomial } from '../helpers';

const STRAY = /expected the kernel to stay in its work areas/;

describe('the checked build', () => {
  const averageInto = (rightBytes, leftBytes, shift = 0) => {
    const kernel = Kernel.scratch();
    kernel.run.casteljau(kernel.allocate(rightBytes) + shift, kernel.allocate(leftBytes), 4);
  };

  test('lets a function fill its areas to the last byte', () => expect(() => averageInto(64, 64)).not.toThrow());
  test('stops a load that passes its area by one byte', () => expect(() => averageInto(63, 64)).toThrow(STRAY));
  test('stops a store that passes its area by one byte', () => expect(() => averageInto(64, 63)).toThrow(STRAY));
  test('stops an access before its area', () => expect(() => averageInto(64, 64, -1)).toThrow(STRAY));

  test('stops an access to an area that was released', () => {
    const area = Kernel.scratch().allocate(64);
    expect(() => Kernel.scratch().run.casteljau(area, area, 1)).toThrow(STRAY);
  });
});

test('an area that cannot be had is an error for the user', () => {
  for (const bytes of [2 ** 31 - 1, 2 ** 32 + 16]) expect(() => new Kernel().allocate(bytes)).toThrow(InputError);
});

/** Zeros, short numbers, and numbers next to a power of two of up to `mostBits` bits. */
const extreme = (mostBits) =>
  fc.oneof(
    fc.constant(0n),
    integer(2),
    fc.tuple(integer(2), fc.nat(mostBits), integer(1)).map(([head, bits, tail]) => (head << BigInt(bits)) + tail),
    fc.tuple(integer(2), fc.constantFrom(27, 28, 52, mostBits)).map(([head, bits]) => head << BigInt(bits)),
  );

const extremePolynomial = (maxDegree, mostBits) =>
  fc
    .tuple(polynomial(maxDegree, 2, extreme(mostBits)), fc.constantFrom(0, 0, mostBits))
    .map(([p, leadBits]) => [...p.slice(0, -1), leading(p) << BigInt(leadBits)])
    .filter((p) => p.length > 1);

/** The signs of the b in mᵢ₋₁ = (x − a)·mᵢ − b·mᵢ₊₁, as far as the kernel is certain of them. */
function signsInKernel(p, limbs) {
  const kernel = Kernel.scratch();
  const n = p.length - 1;
  const text = kernel.writeIntegers([...derivative(p), ...p].reverse());
  const out = kernel.allocate(48);
  const signs = [];
  if (!kernel.run.startElimination(text, n, limbs, limbs + 6)) return signs;
  while (signs.length < n - 1 && kernel.run.nextQuotient(out))
    signs.push(sign(new Float64Array(kernel.buffer, out)[3]));
  return signs;
}

test('the elimination in balls stays in its areas and finds true signs, with zeros and extreme exponents', () => {
  let proved = 0;
  const limbs = fc.oneof(fc.integer({ min: 2, max: 12 }), fc.constant(494));
  check(extremePolynomial(5, 30_000), limbs, (p, limbs) => {
    const members = [...vvpgSequence(p)];
    signsInKernel(p, limbs).forEach((ofB, i) => {
      expect(members[i + 2].length).toBe(p.length - i - 2);
      expect(ofB).toBe(sign(leading(members[i])) * sign(leading(members[i + 2])));
      proved++;
    });
  });
  expect(proved).toBeGreaterThan(20);
});

test.each([
  ['x^4+10^26003x^2+x+1', 0],
  ['x^4-10^26003x^2+x+1', 4],
  ['10^26003x^4+x^2+x+1', 0],
  ['x^6+10^90000x^4+x^3+x^2-1', 2],
])('%s has %i real roots', (text, count) => {
  expect(() => signsInKernel(poly(text), 5)).not.toThrow();
  for (const method of ['auto', 'sturm']) expect(countRoots(poly(text), REAL_LINE, method).distinct).toBe(count);
});

test('the Taylor shift stays in its areas, with zeros and extreme exponents', () => {
  check(fc.array(extreme(20_000), { maxLength: 20 }), fc.nat(20), (p, kept) => {
    const expected = [...p, ...Array(20).fill(0n)];
    for (let i = 0; i < p.length; i++) for (let j = p.length - 2; j >= i; j--) expected[j] += expected[j + 1];
    expect(taylorShift(p, kept)).toEqual(expected.slice(0, kept));
  });
});

test('remainders and their reconstruction stay in their areas, with zeros and extreme exponents', () => {
  const monic = (member) => member.map((c) => Q.rational(c, leading(member)));
  check(extremePolynomial(6, 200), (p) => {
    const members = [...modularSubresultants(p, derivative(p))];
    expect(members.map(monic)).toEqual([...vvpgSequence(p)].slice(2).map(monic));
  });
});
