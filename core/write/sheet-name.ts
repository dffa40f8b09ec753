/** In UTF-16 units. */
const LONGEST = 31;

/** Look-alikes of the characters that a sheet's name may not hold, so that `a = 1/3` keeps its meaning. */
const STAND_INS: Readonly<Record<string, string>> = {
  '/': '∕',
  '\\': '∖',
  '*': '∗',
  ':': '∶',
  '?': '？',
  '[': '［',
  ']': '］',
};

function shortened(name: string): string {
  if (name.length <= LONGEST) return name;
  const withoutHalfCharacter = name.slice(0, LONGEST - 1).replace(/\p{Cs}$/u, '');
  return `${withoutHalfCharacter}…`;
}

/** Gives a name that Excel takes for a sheet, as near to the title as its rules allow. A cut is marked with `…`. */
export function sheetName(title: string): string {
  const name = title
    .replace(/[/\\*:?[\]]/g, (character) => STAND_INS[character])
    .replace(/[\p{C}\s]+/gu, ' ')
    .trim()
    .replace(/^'|'$/g, '’');
  if (name === '') return 'Table';
  // Excel keeps this name for itself.
  if (name.toLowerCase() === 'history') return `${name} table`;
  return shortened(name);
}
