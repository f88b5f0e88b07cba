import { readFileSync } from 'node:fs';
import {
  buildSchema as parseSchema,
  isEnumType,
  isIntrospectionType,
  isObjectType,
  parse,
  printSchema,
  validate,
} from 'graphql';
import { expect, test } from 'vitest';
import { enforceRules, ruleOf } from '../access/rules.ts';
import { buildSchema } from './schema.ts';

const schema = buildSchema();
const types = Object.values(schema.getTypeMap()).filter((type) => !isIntrospectionType(type));
const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');

test('schema.graphql is current; `pnpm --filter @cordon/server schema` rewrites it', () => {
  expect(read('../../schema.graphql')).toBe(`${printSchema(schema)}\n`);
});

test('every type, field, argument and value is described', () => {
  const parts = types.flatMap((type) => {
    const members = isEnumType(type) ? type.getValues() : Object.values(type.getFields?.() ?? {});
    return [type, ...members, ...members.flatMap(({ args = [] }) => args)].map((part) => ({ type, part }));
  });
  expect(parts.length).toBeGreaterThan(500);
  expect(parts.filter(({ part }) => !part.description).map(({ type, part }) => `${type}.${part.name}`)).toEqual([]);
});

test('a field with no access rule keeps the server from starting', () => {
  expect(() => enforceRules(parseSchema('type Query { secret: String }'))).toThrow('Query.secret has no access rule');
});

test.for(['Team', 'Scenario', 'ScenarioVersion', 'Run', 'Experiment', 'Invitation', 'ShareLink', 'Member'])(
  "each field of %s checks the caller against its own row's team",
  (name) => {
    const type = schema.getType(name);
    expect(isObjectType(type)).toBe(true);
    const unguarded = Object.values(type.getFields()).filter((field) => !/^(link|[A-Z_]+)$/.test(ruleOf(type, field)));
    expect(unguarded.map((field) => field.name)).toEqual([]);
  },
);

test("the explorer's examples are valid", () => {
  expect(validate(schema, parse(read('../../../../examples/api/tour.graphql')))).toEqual([]);
});
