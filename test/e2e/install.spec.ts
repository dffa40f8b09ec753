// The npm package, installed outside the checkout.
import { execSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { expect } from '@playwright/test';
import { test } from './app';

const root = fileURLToPath(new URL('../..', import.meta.url));
const PROGRAM = `import { findRoots, InputError, type Roots } from 'sturm-lab';
const found: Roots = findRoots([1, 0, -7n, '7'], { range: '(0,inf)', digits: 5 });
// @ts-expect-error The types are no longer checked if this passes.
const wrong: number = found.roots[0].decimal;
console.log(wrong, new InputError('').name);
`;

const SOURCES = {
  tarball(folder, sh) {
    sh(`npm pack --pack-destination "${folder}"`, root);
    return join(
      folder,
      readdirSync(folder).find((name) => name.endsWith('.tgz')),
    );
  },
  'git address'(folder, sh) {
    const clone = join(folder, 'repository');
    cpSync(root, clone, {
      recursive: true,
      filter: (path) => !['node_modules', 'dist', '.cache', '.git'].includes(basename(path)),
    });
    sh('git init && git add -A && git -c user.name=test -c user.email=test@example.invalid commit -m test', clone);
    return `git+${pathToFileURL(clone)}`;
  },
};

for (const [name, make] of Object.entries(SOURCES))
  test(`from a ${name}, the command and the typed library work without Electron`, async ({ folder }) => {
    test.setTimeout(400_000);
    const project = join(folder, 'project');
    const sh = (command, cwd = project) => execSync(command, { cwd, encoding: 'utf8', stdio: 'pipe' });
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), '{"type": "module"}');
    writeFileSync(join(project, 'program.ts'), PROGRAM);
    sh(`npm install --no-audit --prefer-offline "${make(folder, sh)}"`);

    expect(readdirSync(join(project, 'node_modules')).filter((entry) => !entry.startsWith('.'))).toEqual(['sturm-lab']);
    expect(sh('npm exec --no -- sturm-lab roots "x^3 - 7x + 7"')).toContain('x ≈ 1.356895867892209  in (1, 1.5)');
    sh(`node "${join(root, 'node_modules/typescript/bin/tsc')}" --strict --module nodenext --target es2022 program.ts`);
    expect(sh('node program.js')).toBe('1.3569 InputError\n');
  });
