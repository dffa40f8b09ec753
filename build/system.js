// What Electron needs from a Linux system.
import { existsSync } from 'node:fs';
import { attempt, isRoot, run, say } from './shell.js';

const LIBRARIES = {
  'libgtk-3.so.0': 'libgtk-3-0',
  'libnss3.so': 'libnss3',
  'libasound.so.2': 'libasound2',
  'libgbm.so.1': 'libgbm1',
};

export const hasDisplay = process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);

const outputOf = (command) => attempt('sh', ['-c', command], { stdio: 'pipe', encoding: 'utf8' }).stdout;

function missingPackages(programs) {
  const libraries = outputOf('PATH="$PATH:/sbin:/usr/sbin" ldconfig -p');
  const missing = Object.entries(LIBRARIES).flatMap(([library, name]) =>
    !libraries || libraries.includes(library) ? [] : name,
  );
  if (!existsSync('/usr/share/fonts')) missing.push('fonts-dejavu-core');
  if (!hasDisplay && !(outputOf('command -v xvfb-run') && outputOf('command -v xauth'))) missing.push('xvfb', 'xauth');
  return [...missing, ...programs.filter((name) => !outputOf(`command -v ${name}`))];
}

/** Installs what is missing when run as root on Debian. Otherwise it prints the command and ends the script. */
export function installSystemPackages(programs = []) {
  const missing = process.platform === 'linux' ? missingPackages(programs) : [];
  if (missing.length === 0) return;
  const install = ['install', '-y', '--no-install-recommends', ...missing];
  if (!isRoot || !existsSync('/etc/debian_version')) {
    say(`system packages are missing. On Debian, install them with:\n  sudo apt-get ${install.join(' ')}`);
    process.exit(1);
  }
  say(`installing system packages: ${missing.join(' ')}`);
  const options = {
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
    stdio: ['ignore', 'ignore', 'inherit'],
  };
  run('apt-get', ['update', '-qq'], options);
  run('apt-get', ['-qq', ...install], options);
}
