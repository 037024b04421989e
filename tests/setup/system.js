/** A made-up system: a folder of shell scripts that stand in for its programs. */

import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { findCommand } from '../../scripts/steps/path.js';

/** `programs` maps a name to its script. Of the real programs, only `real` are on its PATH. */
export function systemWith(programs, real) {
  const home = mkdtempSync(join(tmpdir(), 'lotmaint-system-'));
  onTestFinished(() => rmSync(home, { recursive: true }));
  const [bin, log] = [join(home, 'bin'), join(home, 'log')];
  mkdirSync(bin);
  writeFileSync(log, '');
  for (const name of real.filter(findCommand)) symlinkSync(findCommand(name), join(bin, name));
  for (const [name, script] of Object.entries({ sudo: 'exec "$@"', ...programs })) {
    const text = `#!/bin/sh\necho "${name} $*" >>"$HOME/log"\n${script}\n`;
    writeFileSync(join(bin, name), text, { mode: 0o755 });
  }
  return {
    home,
    run: (command, ...args) =>
      spawnSync(command, args, { env: { HOME: home, PATH: bin }, encoding: 'utf8' }),
    /** The calls of the made-up programs, one a line. */
    calls: () => readFileSync(log, 'utf8'),
  };
}
