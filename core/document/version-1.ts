// Version 1 of the `.sturm` format, as it was released. It never changes, so it shares nothing with today's format.
// Parsing with it drops the fields that version 1 lacks, and fails on a value that version 1 lacks.
import * as v from 'valibot';

const Options = v.object({
  order: v.optional(v.picklist(['descending', 'ascending'])),
  suffix: v.optional(v.picklist(['power', 'name'])),
  comma: v.optional(v.picklist(['decimal', 'separator'])),
});

const Item = v.object({
  name: v.string(),
  text: v.string(),
  options: Options,
  range: v.object({ lower: v.string(), upper: v.string(), lowerOpen: v.boolean(), upperOpen: v.boolean() }),
  parameter: v.optional(v.object({ name: v.string(), value: v.string(), variable: v.optional(v.string()) })),
  second: v.string(),
  points: v.array(v.string()),
  line: v.optional(v.number()),
  error: v.optional(v.string()),
});

const View = v.object({
  tab: v.picklist(['Sequence', 'Signs', 'Bisection', 'Matrix', 'Methods', 'Parameter']),
  form: v.picklist(['vvpg', 'primitive', 'pell-gordon']),
  elimination: v.picklist(['vvpg', 'van-vleck', 'remainder', 'bubble', 'di-bruno', 'trudi', 'dodgson', 'recursive']),
  digits: v.number(),
  split: v.number(),
  showsMembers: v.boolean(),
  showsStaircase: v.boolean(),
  scale: v.picklist(['auto', 'linear', 'log']),
  graph: v.optional(v.object({ origin: v.string(), exponent: v.number(), min: v.number(), max: v.number() })),
});

export const Version1 = v.object({ polynomials: v.array(Item), current: v.number(), view: View });
