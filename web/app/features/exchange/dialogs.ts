/** All that needs the parsers, as one piece to load. */

export { askForLog } from './fit.ts';
export { openAnyFile } from './open.ts';
export { pasteCells } from './paste.ts';
