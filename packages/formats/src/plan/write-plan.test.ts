import { generateScenario, parseResult, placeTargets, verifyResult } from '@cordon/core';
import * as fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { COAST, fileOf, read } from '../fixtures/files.ts';
import { importScenario, PLAN_FORMATS, writePlan, writeScenario } from '../index.ts';
import { walkXml } from '../text/xml.ts';

/** One barrier through the first sensors, with the mobiles sent to its targets in order. */
function planFor(scenario, chained = 1) {
  const barriers = placeTargets(scenario, [scenario.sensors.slice(0, chained)]);
  const [{ targets, mobileCount }] = barriers;
  const moves = (scenario.mobiles ?? []).slice(0, mobileCount).map(({ id, x, y }, target) => ({
    mobile: id,
    barrier: 0,
    target,
    distance: Math.hypot(x - targets[target].x, y - targets[target].y),
  }));
  const distances = moves.map(({ distance }) => distance);
  const totals = {
    totalDistance: distances.reduce((sum, distance) => sum + distance, 0),
    maxDistance: Math.max(0, ...distances),
  };
  return {
    format: 'cordon.result/1',
    solver: { id: 'test', version: '1', params: {}, seed: 1 },
    status: 'feasible',
    mobileCount,
    lowerBound: 0,
    usableSensors: scenario.sensors.length,
    barriers,
    relocation: scenario.mobiles
      ? { objective: 'total', ...totals, unfilled: mobileCount - moves.length, moves }
      : null,
    stats: { solveMs: 0, relocateMs: 0, evaluations: null, iterations: null, bestIteration: null },
    trace: [],
  };
}

const write = (format, scenario) => writePlan(format, scenario, planFor(scenario));
const coast = async () =>
  (await read('id,lat,lon,kind\na,54.125,8.255,\nm,54.1,8.21,mobile', { ...COAST, radius: 2000 })).scenario;

function partsOf(svg) {
  const [elements, texts] = [new Set(), []];
  walkXml('plan.svg', svg, { close: (element, text) => void (elements.add(element), texts.push(text)) });
  return { elements, texts };
}

test.for(['csv', 'geojson', 'svg'])('a plan with too many targets for %s is refused', async (format) => {
  const scenario = { belt: { length: 20_000_020, width: 1 }, k: 1, mobileRadius: 10, sensors: [] };
  await expect(write(format, scenario)).rejects.toMatchObject({
    code: 'LIMIT_EXCEEDED',
    message: expect.stringContaining('1,000,001 targets, above the limit of 1,000,000'),
  });
});

test('the work order has a row per target, in degrees', async () => {
  const { data } = Papa.parse(await write('csv', await coast()), {
    header: true,
    skipEmptyLines: true,
    dynamicTyping: true,
  });
  expect(data).toEqual([
    {
      mobile: 'm',
      from_lat: 54.1,
      from_lon: 8.21,
      to_lat: expect.closeTo(54.107, 3),
      to_lon: expect.closeTo(8.2154, 3),
      distance_m: expect.closeTo(860, -2),
      barrier: 1,
      target: 1,
    },
    {
      mobile: null,
      from_lat: null,
      from_lon: null,
      to_lat: expect.closeTo(54.143, 3),
      to_lon: expect.closeTo(8.2946, 3),
      distance_m: null,
      barrier: 1,
      target: 2,
    },
  ]);
});

test('the JSON gives targets in degrees too, and still verifies', async () => {
  const scenario = await coast();
  const document = JSON.parse(await write('json', scenario));
  expect(document.barriers[0].targets[0].lat).toBeCloseTo(54.107, 3);
  expect(verifyResult(scenario, parseResult(document))).toEqual([]);
});

test('GeoJSON is cut at the antimeridian', async () => {
  const { scenario } = await read('lat,lon\n-17,179.95', {
    from: '-17,179.9',
    to: '-17,-179.9',
    width: 900,
    radius: 3000,
  });
  const [belt, barrier] = JSON.parse(await write('geojson', scenario)).features.map(({ geometry }) => geometry);
  expect([belt.type, barrier.type]).toEqual(['MultiPolygon', 'MultiLineString']);
  for (const line of [...belt.coordinates.flat(), ...barrier.coordinates]) {
    const longitudes = line.map(([lon]) => lon);
    expect(Math.max(...longitudes) - Math.min(...longitudes)).toBeLessThan(0.11);
  }
});

describe('the drawing', () => {
  test('has a legend, a scale, a north arrow and a grid in degrees', async () => {
    const { texts } = partsOf(await write('svg', await coast()));
    expect(texts).toEqual(
      expect.arrayContaining([
        'Sensor in a barrier (1)',
        'Target that no mobile fills (1)',
        '2 km',
        'N',
        'a at 54.125000, 8.255000',
      ]),
    );
    expect(texts.join()).toMatch(/8\.\d+°E.*54\.\d+°N/s);
  });

  test('stays small for a large, slender belt, and says that it is widened', async () => {
    const scenario = generateScenario({ sensors: 50_000, length: 100_000, width: 50, radius: 10, k: 1 });
    const svg = await write('svg', scenario);
    expect(svg.length).toBeLessThan(1_500_000);
    expect(svg).toMatch(/Widths are drawn \d+ times/);
  });
});

test.for(Object.keys(PLAN_FORMATS))('an infeasible result is written as %s', async (format) => {
  const scenario = await coast();
  const result = {
    ...planFor(scenario),
    status: 'infeasible',
    mobileCount: null,
    lowerBound: null,
    barriers: [],
    relocation: null,
  };
  expect(await writePlan(format, scenario, result)).not.toMatch(/NaN|undefined|^$/);
});

test.for(['=SUM(A1)', '+1', '-2\n+3', '@x', ' =1', '<b>&"', ']]><script>', 'a;=1', '\u0001'])(
  'the name %j stays text',
  async (id) => {
    const base = await coast();
    const scenario = {
      ...base,
      name: id,
      sensors: [{ ...base.sensors[0], id }],
      mobiles: [{ ...base.mobiles[0], id }],
    };
    const csv = await write('csv', scenario);
    expect(Papa.parse(csv).data[1][0]).toBe(/^ ?[=+@-]/.test(id) ? `'${id}` : id);
    expect(csv).not.toMatch(/^[^"\n]*;/m);
    const { elements, texts } = partsOf(await write('svg', scenario));
    expect(elements).toEqual(partsOf(await write('svg', base)).elements);
    expect(texts).toContain(id.replace(/\p{Cc}/gu, ' '));
    expect(JSON.parse(await write('geojson', scenario)).features.at(-1).properties.id).toBe(id);
  },
);

test('what is written reads back', async () => {
  const frames = fc.constantFrom(
    { length: 1000 },
    { from: '500000,6200000', to: '500600,6200800' },
    { from: '54.1,8.2', to: '54.107,8.21' },
    { from: '-17,179.996', to: '-17.002,-179.995' },
  );
  const names = fc.uniqueArray(fc.stringMatching(/^[=+@<é北a-z][a-z0-9,;"'>&]{0,6}$/u), { minLength: 6, maxLength: 6 });
  await fc.assert(
    fc.asyncProperty(frames, names, fc.nat(1e6), async (ends, ids, seed) => {
      const degrees = ends.from?.includes('.');
      const options = { ...ends, width: 200, mobileRadius: 40 };
      const { scenario: empty } = await read(degrees ? 'lat,lon' : 'x,y', options);
      const { sensors, mobiles } = generateScenario({ ...empty.belt, sensors: 3, mobiles: 3, radius: 40, k: 1, seed });
      const [namedSensors, namedMobiles] = [sensors, mobiles].map((list, part) =>
        list.map((item, index) => ({ ...item, id: ids[3 * part + index] })),
      );
      const scenario = { ...empty, sensors: namedSensors, mobiles: namedMobiles };
      const result = planFor(scenario, 2);
      const near = (items) =>
        items.map((item) => ({ ...item, x: expect.closeTo(item.x, 2), y: expect.closeTo(item.y, 2) }));

      expect((await importScenario(fileOf(writeScenario(scenario)))).scenario).toEqual(scenario);
      expect(parseResult(JSON.parse(await writePlan('json', scenario, result)))).toEqual(result);
      const fromMap = await read(await writePlan('geojson', scenario, result), options);
      expect(fromMap.scenario).toEqual({ ...scenario, sensors: near(namedSensors), mobiles: near(namedMobiles) });
      const order = fileOf(await writePlan('csv', scenario, result));
      const moved = await read(writeScenario(scenario), {
        mobiles: order,
        mobileColumns: degrees ? { lat: 'to_lat' } : { x: 'to_x' },
      });
      expect(moved.scenario.mobiles.slice(0, 3)).toEqual(
        near(namedMobiles.map(({ id }, index) => ({ id, ...result.barriers[0].targets[index] }))),
      );
      expect(partsOf(await writePlan('svg', scenario, result)).texts).toContain('Sensor in a barrier (2)');
    }),
    { seed: 1, numRuns: 60 },
  );
});
