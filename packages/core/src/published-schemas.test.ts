import { Ajv2020 } from 'ajv/dist/2020.js';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { resultSchema } from './plan/result.ts';
import { generateScenario } from './scenario/generate.ts';
import { scenarioSchema } from './scenario/schema.ts';

const jsonSchemaOf = (schema) => z.toJSONSchema(schema, { io: 'input' });

test.for([
  ['scenario', scenarioSchema],
  ['result', resultSchema],
])('schemas/%s.schema.json is current (vitest --update rewrites it)', async ([name, schema]) => {
  await expect(`${JSON.stringify(jsonSchemaOf(schema), null, 2)}\n`).toMatchFileSnapshot(
    `../../../schemas/${name}.schema.json`,
  );
});

test('an independent validator reads the scenario schema as Cordon does', () => {
  const accepts = new Ajv2020().compile(jsonSchemaOf(scenarioSchema));
  const { allowDirect: _optional, ...scenario } = generateScenario({
    sensors: 3,
    mobiles: 1,
    length: 9,
    width: 9,
    radius: 1,
    k: 1,
  });
  expect(accepts(scenario)).toBe(true);
  for (const fault of [{ k: 0 }, { k: 10_001 }, { mobileRadius: 0 }, { sensor: [] }, { sensors: [{ id: 'a' }] }]) {
    expect(accepts({ ...scenario, ...fault })).toBe(false);
  }
});
