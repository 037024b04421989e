import { existsSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';

/** The file that a command's name or path stands for, if there is one. */
export const findCommand = (command) =>
  process.env.PATH.split(delimiter)
    .map((folder) => resolve(command.includes('/') ? '.' : folder, command))
    .find(existsSync);
