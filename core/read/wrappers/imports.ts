// Python's imports say which function a name is, and so in which order it takes a list.
import { replace, spanOfMatch, type Edit } from '../spelling/edits';

/** The modules that share names such as `polyroots`, with the prefix by which the table of calls knows each. */
const PREFIXES: ReadonlyMap<string, string> = new Map([
  ['numpy.polynomial.polynomial', 'polynomial'],
  ['mpmath', 'mpmath'],
]);
const SHARED_NAMES = ['polyroots', 'polyval', 'polymul'];

const IMPORT = /\b(?:from ([\w.]{1,60}) )?import ([^\n;]{1,200})/g;
const USE = /(?<![\w.])[A-Za-z]\w{0,30}(?=\(|\.poly)/g;

/** What each imported name stands for. A later import replaces an earlier one. */
function importedNames(text: string): Map<string, string> {
  const meanings = new Map<string, string>();
  for (const [, from = '', list] of text.matchAll(IMPORT)) {
    const prefix = PREFIXES.get(from);
    const items = prefix && list.trim() === '*' ? SHARED_NAMES : list.replace(/[()]/g, '').split(',');
    for (const item of items) {
      const [name, alias = name] = item.trim().split(/ +as +/);
      const isShared = prefix && SHARED_NAMES.includes(name);
      const module = PREFIXES.get(from ? `${from}.${name}` : name);
      meanings.set(alias, module ?? (isShared ? `${prefix}.${name}` : name));
    }
  }
  return meanings;
}

/** The edits that call each imported function by its own name, with its module where that matters. */
export function importEdits(text: string): Edit[] {
  if (!text.includes('import ')) return [];
  const meanings = importedNames(text);
  return [...text.matchAll(USE)].flatMap((use) => {
    const meaning = meanings.get(use[0]);
    return meaning ? [replace(spanOfMatch(use), meaning)] : [];
  });
}
