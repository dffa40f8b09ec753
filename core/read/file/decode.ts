import { InputError } from '../../errors';

/** Windows-1252 differs from Latin-1 in these, from 0x80 on. Not every runtime's `TextDecoder` knows that. */
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

/** UTF-16 shows by its mark, or by the zero bytes that stand beside ASCII characters. */
function utf16(bytes: Uint8Array): string | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const start = bytes.subarray(0, 2000);
  const zeros = [0, 0];
  start.forEach((byte, i) => (zeros[i % 2] += Number(byte === 0)));
  if (Math.max(...zeros) <= start.length / 4) return null;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/** The text of a file in UTF-8, UTF-16 or Windows-1252, with every line ended by `\n`. */
export function decode(bytes: Uint8Array): { text: string; legacy: boolean } {
  let text: string;
  let legacy = false;
  const wide = utf16(bytes);
  try {
    text = new TextDecoder(wide ?? 'utf-8', { fatal: !wide }).decode(bytes);
  } catch {
    text = new TextDecoder('latin1').decode(bytes).replace(/[\x80-\x9f]/g, (c) => WINDOWS_1252[c.charCodeAt(0) - 0x80]);
    legacy = true;
  }
  if (text.includes('\0') || text.startsWith('%PDF-'))
    throw new InputError('This is not a text, CSV or xlsx file. Save it as one of those.');
  if (text.endsWith('\x1a')) text = text.slice(0, -1);
  return { text: text.replace(/^\ufeff+/, '').replace(/\r+\n?|[\u2028\u0085]/g, '\n'), legacy };
}
