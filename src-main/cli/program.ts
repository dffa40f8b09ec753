import { Command } from 'commander';
import { description, version } from '../../package.json';
import { addFactor } from './commands/factor';
import { addFamily } from './commands/family';
import { addPrs } from './commands/prs';
import { addCount, addRoots } from './commands/roots';
import { addSequence } from './commands/sequence';
import { addSolve } from './commands/solve';
import { addStability } from './commands/stability';
import { commonOptions, shield } from './options';

/** In the order of the help. */
const COMMANDS = [addRoots, addCount, addSolve, addFactor, addSequence, addPrs, addFamily, addStability];

/** Runs one call. Throws a `CommanderError` after printing help, the version or what is wrong with the call. */
export async function run(argv: readonly string[]): Promise<void> {
  const program = new Command('sturm-lab')
    .description(description)
    .version(version, '--version')
    .helpOption('-h, --help')
    .showHelpAfterError('Run sturm-lab --help for more. A polynomial with spaces needs quotation marks.')
    .addHelpText('after', '\nExample:\n  sturm-lab roots "x^3 - 7x + 7" --in "(0,inf)" --digits 30')
    .configureHelp({ showGlobalOptions: true })
    .exitOverride();
  for (const option of commonOptions()) program.addOption(option);
  for (const add of COMMANDS) add(program);
  await program.parseAsync(argv.map(shield), { from: 'user' });
}
