/** A name as people give it to a variable or a function: `x`, `rate`, `p1`, `P_{3}`, `my_poly`. */
export const NAME = /\p{L}[\p{L}\d]{0,40}(?:_(?:\{[^{}]{1,20}\}|[\p{L}\d_]{1,40}))?/u;

type Part = RegExp | string;

const sourceOf = (part: Part): string => (typeof part === 'string' ? part : `(?:${part.source})`);

/** Builds a regular expression from named parts: pattern('y')`${NAME} ?=`. The flag `u` is always set. */
export const pattern =
  (flags = '') =>
  (strings: TemplateStringsArray, ...parts: Part[]): RegExp =>
    new RegExp(String.raw(strings, ...parts.map(sourceOf)), `${flags}u`);

/** Matches what any of the parts matches, trying them in order. */
export const anyOf = (...parts: Part[]): RegExp => new RegExp(parts.map(sourceOf).join('|'), 'u');

/** The words of a text, which spaces or line breaks separate. */
export const words = (text: string): string[] => text.trim().split(/\s+/);

/** A map from each of the words in a value to its key: `{ '*': 'cdot times' }` maps `cdot` and `times` to `*`. */
export const byWord = (table: Readonly<Record<string, string>>): ReadonlyMap<string, string> =>
  new Map(Object.entries(table).flatMap(([key, list]) => words(list).map((word) => [word, key] as const)));
