import type { Proof } from '../roots/route';

const WAYS: Readonly<Record<Proof, string>> = {
  vvpg: 'Sturm’s theorem on the Van Vleck–Pell–Gordon sequence',
  'sturm-signs': 'Sturm’s theorem on the signs of the sequence',
  subdivision: 'tests on subdivided intervals',
  division: 'dividing out rational roots',
};

/** A sentence, without its full stop, that names what proved an answer. It is empty where nothing had to run. */
export function proofText(proof: readonly Proof[]): string {
  const ways = proof.map((way) => WAYS[way]);
  return ways.length === 0 ? '' : `Proved by ${ways.join(' and by ')}`;
}
