// Text that TeX can break across lines. Widths are counted in digits.
import { latexText } from '../latex-text';
import { LAST_RESORT, WIDEST_PIECE } from './math';

/** A hyphen that stands before a number or an infinity, and after no letter or digit, is a minus sign. */
const withMinusSigns = (text: string): string => text.replace(/(?<![\p{L}\d-])-(?=[\d.]|inf)|(?<=\de)-(?=\d)/gu, '−');

function characterWidth(character: string): number {
  if (/[ijlt.,;:() ']/.test(character)) return 0.8;
  if (/[A-Zmw+=<>@%&#−]/.test(character)) return 1.7;
  // A letter that TeX lacks is written as its code.
  return character > '\u03ff' && /\p{L}|\p{So}/u.test(character) ? 9 : 1.05;
}

/** Gives about how many digits wide a text is on one line. For a very long one, its length is near enough. */
export function textWidth(text: string): number {
  if (text.length > 5000) return text.length;
  return [...withMinusSigns(text)].reduce((sum, character) => sum + characterWidth(character), 0);
}

function breakableWord(word: string, room: number): string {
  if (textWidth(word) <= room) return latexText(word);
  const pieces = [''];
  for (const character of word.normalize('NFC')) {
    const last = pieces[pieces.length - 1];
    const isFull = textWidth(last + character) > WIDEST_PIECE - 4 && last !== '' && !last.endsWith('−');
    if (isFull) pieces.push(character);
    else pieces[pieces.length - 1] += character;
  }
  return pieces.map(latexText).join(`%\n${LAST_RESORT}`);
}

/** Gives users' text for lines of `room` digits. A sign between spaces stays with what follows it. */
export function breakableText(text: string, room: number): string {
  const words = withMinusSigns(text).split(/\s+/);
  return words
    .map((word, i) => {
      if (i === words.length - 1) return breakableWord(word, room);
      const space = i % 8 === 7 ? '\n' : ' ';
      return /^[-+−]$/.test(word) ? `${latexText(word)}~` : breakableWord(word, room - 3) + space;
    })
    .join('');
}
