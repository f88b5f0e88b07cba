export { countFillable, relocate } from './relocate.ts';
