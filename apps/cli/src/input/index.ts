export { addInputOptions, type InputFlags } from './flags.ts';
export { loadScenario } from './load-scenario.ts';
export { readUserFile } from './read-user-file.ts';
