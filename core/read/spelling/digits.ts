// Unicode's other forms of the digits.

/** From 0 to 9. */
export const RAISED_DIGITS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
const LOWERED_DIGITS = '₀₁₂₃₄₅₆₇₈₉';

/** Gives the text with each digit raised. */
export const raiseDigits = (text: string): string => text.replace(/\d/g, (digit) => RAISED_DIGITS[Number(digit)]);

/** Gives the text with each digit lowered. */
export const lowerDigits = (text: string): string => text.replace(/\d/g, (digit) => LOWERED_DIGITS[Number(digit)]);

/** `①`, `⑴`, `⒈` and `ⓐ` number an exercise or an equation, and are never part of a formula. */
export const ENCLOSED_LABEL = /[①-⓿❶-➓㉑-㉟]/u;
