// What a number format makes of a stored number.
import * as Q from '../../../number/rational';
import { DATE_FAULT, type Cell } from '../cell';
import type { Archive } from './archive';

/** The formats that a workbook need not spell out (ECMA-376, part 1, §18.8.30), as far as they matter here. */
function builtInFormat(id: number): string {
  if (id === 12) return '# ?/?';
  if (id === 13) return '# ??/??';
  const dateIds = [
    [14, 22],
    [27, 36],
    [45, 47],
    [50, 58],
  ];
  return dateIds.some(([first, last]) => id >= first && id <= last) ? 'yyyy-mm-dd' : 'General';
}

/** Gives the number format of each cell style, without its literal text, colours and conditions. */
export function readFormats(archive: Archive, path: string): string[] {
  const codes = new Map<number, string>();
  const ids: number[] = [];
  let list = '';
  archive.visit(path, {
    open(name, { numFmtId, formatCode = '' }) {
      if (['numFmts', 'cellXfs', 'cellStyleXfs', 'dxfs'].includes(name)) list = name;
      if (name === 'numFmt' && list === 'numFmts') codes.set(Number(numFmtId), formatCode);
      if (name === 'xf' && list === 'cellXfs') ids.push(Number(numFmtId ?? 0));
    },
  });
  return ids.map((id) =>
    (codes.get(id) ?? builtInFormat(id)).replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|General/gi, ''),
  );
}

/** A spreadsheet keeps 15 digits. */
const PRECISION = 1e-14;

/** The fraction that the format shows, if the value is that fraction to the precision of a spreadsheet. */
function shownFraction(value: number, denominatorCode: string): string | undefined {
  const isFixed = /^[1-9]/.test(denominatorCode);
  const least = isFixed ? Number(denominatorCode) : 1;
  const largest = isFixed ? least : 10 ** Math.min(denominatorCode.length, 5) - 1;
  for (let denominator = least; denominator <= largest; denominator++) {
    const numerator = Math.round(value * denominator);
    const isThat = Math.abs(numerator / denominator - value) <= PRECISION * Math.abs(value);
    if (isThat) return Q.toText(Q.rational(BigInt(numerator), BigInt(denominator)));
  }
  return undefined;
}

function dateText(serial: number, isFrom1904: boolean): string {
  const epoch = isFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  const date = new Date(epoch + serial * 24 * 60 * 60 * 1000);
  return Number.isNaN(date.getTime()) ? String(serial) : date.toISOString().slice(0, 10);
}

/** Gives the cell for a stored number: a date, the fraction that it is shown as, or the shortest decimal that gives it. */
export function numberCell(value: number, format: string, isFrom1904: boolean): Cell {
  if (/[dmyhs]/i.test(format)) return { text: dateText(value, isFrom1904), kind: 'unclear', fault: DATE_FAULT };
  const cell = { text: String(value), kind: 'number', isStored: true } as const;
  if (Math.abs(value) >= 1e15 && /^-?\d{15}/.test(value.toExponential().replace('.', ''))) {
    return {
      ...cell,
      note: 'holds a number that the spreadsheet may have rounded to 15 digits. Type a longer one as text.',
    };
  }
  const denominatorCode = /[?#0] ?\/ ?([?#\d]+)/.exec(format)?.[1];
  if (!denominatorCode || Number.isInteger(value)) return cell;
  const fraction = shownFraction(value, denominatorCode);
  if (fraction) return { ...cell, text: fraction };
  return { ...cell, note: `is shown as a fraction, which is only near its value. It is read as ${value}.` };
}
