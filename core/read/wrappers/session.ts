// What a pasted program or session holds besides its mathematics: prompts, comments, declarations and printed output.
import type { Context } from '../context';
import { replace, spanOfMatch, type Edit } from '../spelling/edits';
import { anyOf, NAME, pattern } from '../spelling/pattern';
import { assumptionsOf } from './assumptions';
import type { Findings } from './findings';
import { importEdits } from './imports';
import { namesIn } from './spans';

/** Blanks out a stretch, so that nothing moves. */
const blank = (match: RegExpMatchArray): Edit => replace(spanOfMatch(match), ' '.repeat(match[0].length));

const COMMENT = pattern('gm')`${anyOf(
  // Python, R, Maple, Julia and the shell. Mathematica's slot, #1, is no comment.
  /(?<![\w)]#?)#(?!1?\s*[-+*^/)\]]|1\b|#)[^\n]*/,
  /(?<=[\w)])#(?= ?\p{L})[^\n]*/u,
  // MATLAB and LaTeX. `%pi`, `%1` and `5 % 2` are none.
  /(?<=^|;)[ \t]*%(?![\dio]\d* ?[=)]|pi\b)[^\n]*/,
  /(?<= )%+(?!pi\b) ?(?:\p{L} )?\p{L}{2}[^\n]*/u,
  // C and its kin. Julia's fraction 1//2 is none.
  /(?<=^|;)[ \t]*\/\/[^\n]*/,
  /(?<= )\/\/ ?(?![Ss]qrt|[Pp]i\b|[\w.]+[([])\p{L}{2}[^\n]*|(?<= )\/\/ ?N$/u,
  /\/\*[^]{0,500}?\*\/|\(\*[^]{0,500}?\*\)/,
  // A spreadsheet puts R² after the equation of a trend line.
  /(?<=\S\s{1,9})R(?:\^\(2\)|\^?2) ?= ?[\d.,]+(?:E-?\d+)?\s*$/,
)}`;

/** `>>>`, `EDU>>`, `-->`, `?`, `sage:`, `In [1]:`, `(%i1)`, `octave:3>`, `(09:30) gp >`, `irb(main):001:0>`, `(1) ->`. */
const SURE_PROMPT = anyOf(
  /[\w:]{0,12}>{2,3}|-{1,2}>|>|\?|sage:|…:?(?= )/,
  /In ?\[[\d ]{1,6}\] ?(?::=|=|:)|\(%i\d{1,6}\)|i\d{1,4} :(?= )|\(\d{1,4}\) ->/,
  /(?:\([\d:]{4,8}\) )?(?:gp|R|julia|octave|maple|scilab|gap|magma) ?>/,
  /\p{L}{2,12}(?:\(\w{1,12}\))?(?::\d{1,4}){1,2}>/u,
);
/** Any other word directly before `> ` is a prompt unless it is used again, as the variable of an inequality is. */
const WORD_PROMPT = /(?<word>(?![Pp]i|.?[xyz]>)\p{L}{2,12})>(?= .*[\p{L}[])/u;
const INPUT_PROMPT = pattern()`^[ \t]*(?:${SURE_PROMPT}|${WORD_PROMPT})`;
const OUTPUT_PROMPT = /^[ \t]*(?:Out ?\[\d{1,6}\] ?[=:]|Out>|\(%o\d{1,6}\)|%\d{1,6} =|\[1\] +(?=[-\d])|ans =)/;

/** A line that calls a function or assigns a list is complete, so what follows it without a prompt was printed. */
const COMPLETE_COMMAND = /(?:\p{L}{3}\w*[([]|= ?\[).*[)\]][;:]?\s*$/u;

/** Blanks out the prompts, and what the system printed after one. */
function promptEdits(text: string): Edit[] {
  const edits: Edit[] = [];
  let hasInput = false;
  let isOutput = false;
  for (const line of text.matchAll(/[^\n]+/g)) {
    const [content] = line;
    const input = INPUT_PROMPT.exec(content.slice(0, 200));
    const word = input?.groups?.word;
    const isVariable = input && word && namesIn(content.slice(input[0].length)).includes(word);
    // After a line without a prompt, `> 4` carries on an inequality.
    const isRelation = !hasInput && input?.[0].trim() === '>' && /[\d)]\s*$/.test(text.slice(0, line.index).slice(-20));
    const isInput = input && !isVariable && !isRelation;
    const prompt = isInput ? input : OUTPUT_PROMPT.exec(content);
    if (isInput) {
      hasInput = true;
      isOutput = content.length < 2000 && COMPLETE_COMMAND.test(content);
    } else if (hasInput && (isOutput || prompt)) {
      isOutput = true;
      edits.push(blank(line));
      continue;
    }
    if (prompt) edits.push(replace(spanOfMatch(prompt, line.index), ' '.repeat(prompt[0].length)));
  }
  return edits;
}

const NAMES = pattern()`${NAME}(?: ?, ?${NAME}){0,9}`;
const MAKES_SYMBOL = /(?:\w{1,12}\.){0,2}(?:[Ss]ymbols?|var|sym|polygen|linspace|tf)/;
const DECLARATION = pattern('gm')`(?<=^|;)[ \t]*${anyOf(
  /(?:import|using|from [\w.]{1,60} import|#include|pkg load|format) [^\n;]{1,200}/,
  /(?:library|with|load|needsPackage)\([\w"']{1,30}\):?/,
  // Printing a name or a message adds nothing to what the name was given.
  /(?:print(?:ln)?|disp|console\.log)\((?: ?(?:f?"[^"\n]{0,200}"|f?'[^'\n]{0,200}'|[a-zA-Z_]\w{0,30}(?:\.r)?) ?,?){1,5}\)/,
  /(?:restart:?|clc|close all|clear(?: all)?|end|endfunction|(?:plt\.)?show\(\))/,
  /(?:assume(?:Also)?|declare)\([\p{L}\d_ [\]]{1,40}(?:,|::)[\p{L} ,'"[\]{}]{1,60}\):?/u,
  pattern()`@?(?:syms?|variables|vars) ${NAME}(?: ${NAME}){0,9}`,
  pattern()`(?:${NAMES} ?= ?)?${MAKES_SYMBOL}\((?:['"][\p{L}\d_ ,]{1,40}['"]|QQ|ZZ|-?[\d.]+ ?,)[^\n;]{0,80}\)`,
  pattern()`\w{1,12}\.?<${NAMES}> ?:?= ?[^;\n]{1,60}`,
)}[ \t\r]*(?:;|$)`;

/** Takes everything out of the context's text that is no part of a statement. */
export function cleanSession(context: Context, findings: Findings): void {
  if (/[#%/]|\(\*|R/.test(context.text)) context.rewrite(Array.from(context.text.matchAll(COMMENT), blank));
  context.rewrite(promptEdits(context.text));
  if (!/[;\n]/.test(context.text)) return;
  context.rewrite(importEdits(context.text));
  const declarations = [...context.text.matchAll(DECLARATION)];
  findings.assumptions = declarations.flatMap((match) => assumptionsOf(match[0], context.original(spanOfMatch(match))));
  context.rewrite(declarations.map(blank));
}
