/** What .ci/run does: every test, a minute of the hunt, then every linter. */

import { readdirSync } from 'node:fs';
import { BROWSERS } from './steps/browsers.js';
import { installTools, LINT_TOOLS, requireBrowsers, TEST_TOOLS } from './steps/install.js';
import { run, say } from './steps/shell.js';
import { clangTidy } from './steps/tidy.js';

installTools({ ...TEST_TOOLS, ...LINT_TOOLS });
requireBrowsers(Object.keys(BROWSERS));
run('npm', ['test']);
run('npm', ['run', 'test:hunt', '--', '400']);
run('npm', ['run', 'lint']);

const cppFiles = ['src', 'tests/core', 'tests/hunt']
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => `${folder}/${file}`))
  .filter((file) => /\.(cpp|hpp|h)$/.test(file));

say('clang-format');
run('clang-format', ['--dry-run', '--Werror', ...cppFiles]);

say('clang-tidy');
await clangTidy(cppFiles.filter((file) => file.endsWith('.cpp')));
