import { type Cell, fold } from './cell.ts';

const MOBILE = /^(?:m|(?:mobiles?|mobil|movil|mov(?:e?able|ing))(?:[ _-].*)?)\.?$/;
const SENSOR = /^(?:s|(?:sensors?|static|stationary|stations?|fixed|fest|fixe|receivers?)(?:[ _-].*)?|)\.?$/;

/** What a cell of the kind column says. Under a header such as "Is mobile", a yes says so too. */
export function parseKind(cell: Cell, header: string): 'sensor' | 'mobile' | undefined {
  const word = fold(cell);
  if (MOBILE.test(word)) return 'mobile';
  if (SENSOR.test(word)) return 'sensor';
  if (!/^(?:is.?)?mobile\??$/i.test(header)) return undefined;
  return /^(?:y|yes|true|1|x)$/.test(word) ? 'mobile' : /^(?:n|no|false|0)$/.test(word) ? 'sensor' : undefined;
}
