import { expect, test } from 'vitest';
import { generateScenario, LAYOUTS } from './generate.ts';
import { parseScenario } from './parse.ts';

const options = { sensors: 400, length: 1000, width: 200, radius: 10, k: 2 };

test.for(LAYOUTS)('%s gives a valid scenario that its seed alone decides', (layout) => {
  const scenario = generateScenario({ ...options, layout, mobiles: 7 });
  expect(parseScenario(scenario)).toEqual(scenario);
  expect([scenario.sensors.length, scenario.mobiles.length]).toEqual([400, 7]);
  expect(generateScenario({ ...options, layout }).sensors).toEqual(scenario.sensors);
  expect(generateScenario({ ...options, layout, seed: 2 }).sensors).not.toEqual(scenario.sensors);
});

test.for(LAYOUTS)('%s stays inside a belt narrower than its scatter', (layout) => {
  const scenario = generateScenario({ ...options, layout, width: 0.5 });
  expect(parseScenario(scenario).sensors).toHaveLength(400);
});

test('line-drop gathers sensors about k lines', () => {
  const { sensors } = generateScenario({ ...options, layout: 'line-drop' });
  expect(sensors.filter(({ y }) => Math.min(Math.abs(y - 50), Math.abs(y - 150)) < 20).length).toBeGreaterThan(360);
});

test('clustered leaves more of the belt empty than uniform', () => {
  const cellsUsed = (layout) =>
    new Set(
      generateScenario({ ...options, layout }).sensors.map(({ x, y }) => `${Math.floor(x / 50)} ${Math.floor(y / 50)}`),
    ).size;
  expect(cellsUsed('clustered')).toBeLessThan(0.7 * cellsUsed('uniform'));
});

test('too many sensors are refused before any is made', () => {
  expect(() => generateScenario({ ...options, sensors: 1e12 })).toThrow('above the limit of 2,000,000');
});
