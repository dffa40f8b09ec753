// What can be asked of the engine. A request holds its whole question, so any process can answer it.
import * as v from 'valibot';
import { Asked, MOST_EXERCISES, Recipe, Work } from '../../lesson/recipe';
import { Choices } from '../../read/file/layout';
import { LIMITS } from '../../read/limits';
import { ReadOptions } from '../../read/reading';
import { SCALES } from '../../plot/heights';

import { ELIMINATIONS, namesOf, RACERS } from '../../lesson/methods';
import { FORMATS, STYLES } from '../../write/formats';
import { REGIONS } from '../../complex/stability/regions';
import { FORMS } from '../../sequence/forms';
import { Digits, integer, PlotView, Question, RangeText } from '../../analysis/question';

const Index = integer(0, LIMITS.degree + 1);

const Form = v.picklist(FORMS);

const Entries = v.pipe(
  v.array(v.strictObject({ name: v.string(), question: Question, error: v.optional(v.string()) })),
  v.maxLength(LIMITS.polynomials),
  v.readonly(),
);

const Bytes = v.custom<Uint8Array>((bytes) => bytes instanceof Uint8Array);

const Family = { text: v.string(), options: ReadOptions, parameter: v.string(), range: v.optional(RangeText) };

/** With the text of a second polynomial, which takes the place of p′. */
const Pair = { question: Question, second: v.optional(v.string()) };

const Racer = v.picklist(namesOf(RACERS));
/** One method's run. It has a time and a verdict unless it stopped. */
const Run = v.strictObject({
  method: Racer,
  /** Of each member's longest number. */
  digits: v.array(v.number()),
  ms: v.optional(v.number()),
  agrees: v.optional(v.boolean()),
  stop: v.optional(v.string()),
});
export type Run = v.InferOutput<typeof Run>;

const Residues = v.strictObject({ values: v.pipe(v.array(v.bigint()), v.readonly()), modulus: v.bigint() });

const Share = v.strictObject({ index: integer(0, 63), count: integer(1, 64) });

/** Numbers mantissa · 2^exponent, within the range of doubles. */
const Guesses = v.pipe(v.array(v.strictObject({ mantissa: v.bigint(), exponent: integer(-1200, 1200) })), v.readonly());

const request = <const K extends string, const E extends v.ObjectEntries>(kind: K, entries: E) =>
  v.strictObject({ kind: v.literal(kind), ...entries });

const HandoutSource = v.variant('kind', [
  request('solution', { question: Question, form: Form }),
  v.strictObject({
    kind: v.picklist(['worksheet', 'key']),
    recipe: Recipe,
    count: integer(1, MOST_EXERCISES),
    form: Form,
  }),
]);
export type HandoutSource = v.InferOutput<typeof HandoutSource>;

const ExerciseSource = v.variant('kind', [
  request('drawn', { recipe: Recipe }),
  request('own', { question: Question }),
]);

const Subject = v.variant('kind', [
  request('roots', { question: Question, digits: Digits }),
  request('sequence', { ...Pair, form: Form, name: v.optional(v.string()) }),
  request('methods', { runs: v.array(Run) }),
  request('list', { entries: Entries, digits: Digits }),
  /** A row for each root of each polynomial. */
  request('list-roots', { entries: Entries, digits: Digits }),
  request('cases', { ...Family, digits: Digits }),
  request('family', Family),
  request('nonreal', { question: Question, digits: Digits }),
  request('stability', { question: Question }),
  request('gains', { ...Family, digits: Digits }),
  /** Always as LaTeX. */
  request('handout', { source: HandoutSource }),
]);
export type Subject = v.InferOutput<typeof Subject>;

const Finite = v.pipe(v.number(), v.finite());
const Vertical = v.pipe(
  v.strictObject({ scale: v.picklist(['linear', 'log']), exponent: Finite, min: Finite, max: Finite }),
  v.check(({ min, max }) => min < max),
);

const Framing = {
  /** A view, the index of a root to zoom to, the first and last of a cluster, or all roots `unless` a view has them. */
  show: v.union([PlotView, Index, v.tuple([Index, Index]), v.literal('all'), v.strictObject({ unless: PlotView })]),
  scale: v.picklist(SCALES),
  /** The stretch of the y axis, where the user has chosen one. */
  vertical: v.optional(Vertical),
};

export const Request = v.variant('kind', [
  request('answer', {
    question: Question,
    digits: Digits,
    plot: v.optional(v.strictObject(Framing)),
    /** Lets the job end early, with the event `shareable`, where the search for the roots is worth sharing out. */
    mayShare: v.optional(v.boolean()),
    /** What all the shares of that search have guessed. */
    guesses: v.optional(Guesses),
  }),
  request('guesses', { question: Question, share: Share }),
  /** The decimals of the roots from `from` up to, but without, `to`: one share of a slow answer. */
  request('decimals', { question: Question, digits: Digits, from: integer(0, 1e6), to: integer(0, 1e6) }),
  request('plot', { question: Question, ...Framing }),
  /** The point of the curve at the round number, or the landmark, that is nearest to a place of the view. */
  request('trace', { question: Question, view: PlotView, at: Finite, isLandmark: v.boolean() }),
  /** A large table is only sized, unless it is `wanted`. */
  request('table', { ...Pair, form: Form, wanted: v.boolean() }),
  request('cells', { ...Pair, form: Form, rows: v.tuple([Index, Index]), powers: v.tuple([Index, Index]) }),
  /** How the member in this row comes about. */
  request('working', { ...Pair, form: Form, row: Index }),
  /** The polynomial, a member, or one coefficient of a member, written out whole. */
  request('text', {
    ...Pair,
    style: v.picklist(STYLES),
    member: v.optional(v.strictObject({ form: Form, row: Index, power: v.optional(Index) })),
  }),
  /** One step of an elimination, and the coefficient whose minor is marked. */
  request('step', {
    ...Pair,
    form: Form,
    elimination: v.picklist(namesOf(ELIMINATIONS)),
    index: integer(0, 1e6),
    /** In place of `index`: the first step towards this member. */
    member: v.optional(Index),
    power: v.optional(Index),
  }),
  request('race', { ...Pair, method: Racer }),
  /** A slow resultant is put together from the `residues` of all its shares. */
  request('invariants', { ...Pair, shares: v.optional(v.pipe(v.array(Residues), v.minLength(1))) }),
  request('residues', { ...Pair, share: Share }),
  /** A file whose layout is in doubt fails to `open`. A `survey` gives the doubts. */
  request('open', { name: v.string(), bytes: Bytes }),
  request('survey', { bytes: Bytes, choices: Choices }),
  request('count', { entries: Entries }),
  request('signs', { question: Question, form: Form, points: v.array(v.string()), probe: v.optional(v.string()) }),
  request('chart', { question: Question }),
  request('overlay', { question: Question, view: PlotView }),
  request('bisection', { question: Question, index: integer(0, 1e6) }),
  request('practice', { source: ExerciseSource, work: Work, asked: Asked, form: Form }),
  request('handout', { source: HandoutSource }),
  request('family', Family),
  request('factors', { question: Question, effort: v.picklist(['quick', 'full']) }),
  request('plane', { question: Question, digits: Digits }),
  request('stability', { question: Question, form: Form }),
  request('gains', { ...Family, region: v.picklist(REGIONS) }),
  request('export', { subject: Subject, format: v.picklist(FORMATS) }),
]);
export type Request = v.InferOutput<typeof Request>;

export type RequestOf<K extends Request['kind']> = Extract<Request, { kind: K }>;
