import { readFile, stat } from 'node:fs/promises';
import { InputError, messageOf } from '../core/errors';
import { checkFileSize } from '../core/read/file/size';

/** The extensions of the files that the window opens. */
export const EXTENSIONS = ['sturm', 'txt', 'csv', 'tsv', 'xlsx', 'pol'];

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'there is no such folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied, or another program has it open',
  EBUSY: 'another program has it open',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
};

/** The system's name for what went wrong, if the error is the system's. */
export const codeOf = (error: unknown): string => (error instanceof Error && 'code' in error ? String(error.code) : '');

/** Why a file could not be read or written, in words. */
export const causeOf = (error: unknown): string => CAUSES[codeOf(error)] ?? messageOf(error);

/** Refuses a file that is too large before loading it. */
export async function loadFile(path: string): Promise<Uint8Array> {
  try {
    checkFileSize((await stat(path)).size);
    return await readFile(path);
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(`“${path}” cannot be read: ${causeOf(error)}.`);
  }
}
