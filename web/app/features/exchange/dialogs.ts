/** All that needs the parsers, as one piece to load. */

export { askForMeanLife } from './mean-life.ts';
export { askForLog, openAnyFile } from './open.ts';
export { pasteCells } from './paste.ts';
