import { lowerDigits, RAISED_DIGITS } from '../../spelling/digits';
import type { Attributes } from './archive';

const PLAIN = '0123456789+-−()';
const RAISED = `${RAISED_DIGITS}⁺⁻⁻⁽⁾`;

function raised(text: string): string {
  const [, before, exponent, after] = /^(\s*)(.*?)(\s*)$/s.exec(text) ?? ['', '', text, ''];
  if (/^(?:st|nd|rd|th|)$/.test(exponent)) return text;
  const signs = [...exponent].map((sign) => RAISED[PLAIN.indexOf(sign)]);
  return before + (signs.every(Boolean) ? signs.join('') : `^(${exponent})`) + after;
}

function placed(text: string, position: string | undefined): string {
  if (position === 'superscript') return raised(text);
  if (position !== 'subscript') return text;
  return /^[\d\s]*$/.test(text) ? lowerDigits(text) : `_${text}`;
}

/** A character that XML cannot hold is written as `_x000D_`. */
export const unescaped = (text: string): string =>
  text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

/** Gathers the runs of one string, with superscripts as powers and subscripts as indices. */
export class RichText {
  private runs: { text: string; position?: string }[] = [];
  private position?: string;
  /** Japanese workbooks keep the pronunciation of a text beside it. */
  private isPhonetic = false;

  open(name: string, attributes: Attributes): void {
    if (name === 'r') this.position = undefined;
    if (name === 'vertAlign') this.position = attributes.val;
    if (name === 'rPh') this.isPhonetic = true;
  }

  close(name: string, text: string): void {
    if (name === 'rPh') this.isPhonetic = false;
    if (name !== 't' || this.isPhonetic) return;
    const last = this.runs.at(-1);
    if (last && last.position === this.position) last.text += text;
    else this.runs.push({ text, position: this.position });
  }

  /** Gives the string, and starts on the next. */
  take(): string {
    const whole = this.runs.map(({ text, position }) => placed(unescaped(text), position)).join('');
    this.runs = [];
    this.position = undefined;
    return whole;
  }
}
