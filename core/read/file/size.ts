import { InputError } from '../../errors';
import { LIMITS } from '../limits';

/** Call this before the file is loaded. */
export function checkFileSize(bytes: number): void {
  if (bytes > LIMITS.fileBytes) throw new InputError('The file is larger than the limit of 50 MB. Split it.');
}
