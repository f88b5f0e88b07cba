/** The parameters that differ from a solver's defaults. */
export type Params = Readonly<Record<string, unknown>>;

interface JsonSchema {
  readonly type?: string | readonly string[];
  readonly title?: string;
  readonly description?: string;
  readonly default?: unknown;
  readonly const?: unknown;
  readonly enum?: readonly unknown[];
  readonly anyOf?: readonly JsonSchema[];
  readonly minimum?: number;
  readonly maximum?: number;
  readonly properties?: Readonly<Record<string, JsonSchema>>;
  readonly required?: readonly string[];
}

export interface Param {
  readonly name: string;
  readonly label: string;
  readonly description?: string;
  /** Whatever no plainer control can hold, such as a list, is typed as JSON. */
  readonly kind: 'choice' | 'boolean' | 'integer' | 'number' | 'string' | 'json';
  readonly choices: readonly unknown[];
  readonly fallback: unknown;
  readonly required: boolean;
  readonly minimum?: number;
  readonly maximum?: number;
}

const PLAIN_KINDS = ['boolean', 'integer', 'number', 'string'] as const;

/** `maxIterations` and `max_iterations` are both "Max iterations". */
function labelOf(name: string): string {
  const words = name.replace(/([a-z\d])([A-Z])/g, '$1 $2').replace(/[_-]+/g, ' ');
  return words.charAt(0).toUpperCase() + words.slice(1).replace(/\b[A-Z](?=[a-z])/g, (first) => first.toLowerCase());
}

function paramOf(name: string, stated: JsonSchema, required: boolean): Param {
  const options = stated.anyOf?.filter(({ type }) => type !== 'null') ?? [];
  const schema = options.length === 1 ? { ...options[0], ...stated } : stated;
  const constants = options.every((option) => 'const' in option) ? options.map((option) => option.const) : [];
  const types = [schema.type].flat().filter((type) => type !== 'null');
  const plain = PLAIN_KINDS.find((kind) => types.length === 1 && types[0] === kind);
  // A checkbox cannot be left unanswered.
  const undecided = plain === 'boolean' && typeof schema.default !== 'boolean';
  const choices = undecided ? [true, false] : (schema.enum ?? constants);
  return {
    name,
    label: schema.title ?? labelOf(name),
    description: schema.description,
    kind: choices.length > 0 ? 'choice' : (plain ?? 'json'),
    choices,
    fallback: schema.default,
    required: required && schema.default === undefined,
    minimum: schema.minimum,
    maximum: schema.maximum,
  };
}

/** What a form should ask, from a solver's `paramsSchema`. */
export function paramsOf(schema: unknown): Param[] {
  const { properties = {}, required = [] } = (schema ?? {}) as JsonSchema;
  return Object.entries(properties).map(([name, property]) => paramOf(name, property, required.includes(name)));
}

export function formatParam(value: unknown): string {
  return typeof value === 'string' ? value : (JSON.stringify(value) ?? '');
}

/** Text that cannot be read is passed on as it is, so that the server refuses it at its field. */
export function readParam({ kind }: Param, text: string): unknown {
  if (text.trim() === '') return undefined;
  if (kind === 'string') return text;
  if (kind !== 'json') return Number.isFinite(Number(text)) ? Number(text) : text;
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

function isDefault({ fallback }: Param, value: unknown): boolean {
  return value === undefined || JSON.stringify(value) === JSON.stringify(fallback);
}

export function withParam(params: Params, param: Param, value: unknown): Params {
  const { [param.name]: _replaced, ...others } = params;
  return isDefault(param, value) ? others : { ...others, [param.name]: value };
}

/** A run keeps every parameter. These are the ones that somebody chose. */
export function changedParams(schema: unknown, params: unknown): Params {
  const known = new Map(paramsOf(schema).map((param) => [param.name, param]));
  return Object.fromEntries(
    Object.entries(params ?? {}).filter(([name, value]) => !known.has(name) || !isDefault(known.get(name)!, value)),
  );
}

/** Such as `agents 30, decoder paper`. */
export function listParams(params: object): string {
  return Object.entries(params)
    .map(([name, value]) => `${name} ${formatParam(value)}`)
    .join(', ');
}

/** What tells this setting of a solver from the others. */
export function distinguishingParams(params: object, others: readonly object[]): string {
  const differs = ([name, value]: [string, unknown]): boolean =>
    others.some((other) => formatParam(Reflect.get(other, name)) !== formatParam(value));
  return listParams(Object.fromEntries(Object.entries(params).filter(differs)));
}
