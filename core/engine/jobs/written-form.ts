import type { Form } from '../../algebraic/form/form';
import { exactText, latexText, unicodeText } from '../../algebraic/form/write';
import type { WrittenForm } from '../protocol/complex-views';

/** A form of more characters than this would not fit beside its root. An export has it all the same. */
const LONGEST_FORM = 52;

/** A closed form for the window, or null if it is too long for that. */
export function writtenForm(form: Form): WrittenForm | null {
  const text = unicodeText(form);
  return text.length <= LONGEST_FORM ? { latex: latexText(form), text, exact: exactText(form) } : null;
}
