import { CommanderError } from 'commander';
import { causeOf } from '../files';
import { run } from './program';
import { reportError } from './report';

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` may stop early.
  if (error.code === 'EPIPE') process.exit();
  console.error(`error: The output cannot be written: ${causeOf(error)}.`);
  process.exit(1);
});

run(process.argv.slice(2)).catch((error: unknown) => {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
  else reportError(error);
});
