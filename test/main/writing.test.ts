import { readdirSync, readFileSync } from 'node:fs';
import files from 'node:fs/promises';
import { syncBuiltinESMExports } from 'node:module';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { finishWrites, writeAtomically, writeFileAtomically } from '../../src-main/atomic-write';
import { retryWhileHeld } from '../../src-main/retry';
import { folderWith } from '../folder';

const systemError = (code) => Object.assign(new Error(code), { code });

/** The next calls of one of Node's functions fail with these codes, as they do while a scanner has the file. */
function failNext(name, ...codes) {
  const spy = vi.spyOn(files, name);
  for (const code of codes) spy.mockRejectedValueOnce(systemError(code));
  syncBuiltinESMExports();
  onTestFinished(() => {
    spy.mockRestore();
    syncBuiltinESMExports();
  });
  return spy;
}

const contentsOf = (folder) => readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]);

test.each(['rename', 'open', 'rm'])('a file is written although %s is refused at first', async (name) => {
  const folder = folderWith({ 'work.sturm': 'old' });
  const spy = failNext(name, 'EPERM', 'EBUSY', 'EPERM');
  await writeFileAtomically(join(folder, 'work.sturm'), 'new');
  expect(contentsOf(folder)).toEqual([['work.sturm', 'new']]);
  expect(spy).toHaveBeenCalledTimes(4);
});

test('a write that had to wait does not land on top of a later one, and quitting waits for both', async () => {
  const folder = folderWith();
  failNext('rename', 'EPERM', 'EPERM');
  const writes = ['first', 'second'].map((text) => writeFileAtomically(join(folder, 'settings.json'), text));
  await finishWrites();
  expect(contentsOf(folder)).toEqual([['settings.json', 'second']]);
  await Promise.all(writes);
});

test('another error is final at once: the old file stays, the draft goes, and the next write works', async () => {
  const folder = folderWith({ 'work.sturm': 'old' });
  failNext('rename', 'EROFS');
  await expect(writeFileAtomically(join(folder, 'work.sturm'), 'new')).rejects.toThrow('EROFS');
  expect(contentsOf(folder)).toEqual([['work.sturm', 'old']]);
  await writeFileAtomically(join(folder, 'work.sturm'), 'newer');
  expect(contentsOf(folder)).toEqual([['work.sturm', 'newer']]);
});

test('a draft that cannot be removed does not hide why the write failed', async () => {
  failNext('rm', 'EIO');
  const write = writeAtomically(join(folderWith(), 'roots.csv'), () => Promise.reject(systemError('ENOSPC')));
  await expect(write).rejects.toThrow('ENOSPC');
});

test('a file that is never let go ends in its error', async () => {
  const operation = vi.fn(() => Promise.reject(systemError('EPERM')));
  await expect(retryWhileHeld(operation, 50)).rejects.toThrow('EPERM');
  expect(operation.mock.calls.length).toBeGreaterThan(1);
});
