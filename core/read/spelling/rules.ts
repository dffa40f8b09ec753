// Respelling by a table of rules, in one pass over the text.
import { replace, spanOfMatch, type Edit } from './edits';
import { anyOf, pattern } from './pattern';

/** A pattern with no capturing group, and what takes the place of its match. */
export type Rule = readonly [RegExp, (typed: string) => string];

/** Gives the function that finds the edits for a text. Where several rules match at one place, the first counts. */
export function editsByRules(rules: readonly Rule[], flags = ''): (text: string) => Edit[] {
  const groups = rules.map(([rule]) => `(${rule.source})`);
  const anyRule = pattern(`g${flags}`)`${anyOf(...groups)}`;
  return (text) =>
    Array.from(text.matchAll(anyRule), (match) => {
      const [typed] = match;
      const group = match.indexOf(typed, 1);
      const [, respell] = rules[group - 1];
      return replace(spanOfMatch(match), respell(typed));
    });
}
