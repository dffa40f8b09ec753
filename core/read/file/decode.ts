import { InputError } from '../../errors';

/** Windows-1252 differs from Latin-1 in these, from 0x80 on. Not every runtime's `TextDecoder` knows that. */
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

/** UTF-16 shows by its mark, or by the zero bytes that stand beside ASCII characters. */
function utf16(bytes: Uint8Array): string | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const start = bytes.subarray(0, 2000);
  const evenZeros = start.filter((byte, i) => byte === 0 && i % 2 === 0).length;
  const oddZeros = start.filter((byte, i) => byte === 0 && i % 2 === 1).length;
  if (Math.max(evenZeros, oddZeros) <= start.length / 4) return null;
  return oddZeros > evenZeros ? 'utf-16le' : 'utf-16be';
}

function unicode(bytes: Uint8Array): string | null {
  const wide = utf16(bytes);
  try {
    return new TextDecoder(wide ?? 'utf-8', { fatal: !wide }).decode(bytes);
  } catch {
    return null;
  }
}

const windows1252 = (bytes: Uint8Array): string =>
  new TextDecoder('latin1').decode(bytes).replace(/[\x80-\x9f]/g, (c) => WINDOWS_1252[c.charCodeAt(0) - 0x80]);

/**
 * Gives the text of a file in UTF-8, UTF-16 or Windows-1252 (`isLegacy`), with every line ended by `\n`.
 * Throws an `InputError` for a file that is no text.
 */
export function decode(bytes: Uint8Array): { text: string; isLegacy: boolean } {
  const decoded = unicode(bytes);
  const raw = decoded ?? windows1252(bytes);
  if (raw.includes('\0') || raw.startsWith('%PDF-') || raw.startsWith('{\\rtf')) {
    throw new InputError('This is not a text, CSV or xlsx file. Save it as one of those.');
  }
  const withoutEndMark = raw.endsWith('\x1a') ? raw.slice(0, -1) : raw;
  const text = withoutEndMark.replace(/^\ufeff+/, '').replace(/\r+\n?|[\u2028\u0085]/g, '\n');
  return { text, isLegacy: decoded === null };
}
