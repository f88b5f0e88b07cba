import { describe, expect, test } from 'vitest';
import { InputError } from '../input-error.ts';
import { LIMITS } from './limits.ts';
import { parseScenario } from './parse.ts';

const a = { id: 'a', x: 10, y: 10, radius: 10 };
const valid = { format: 'cordon.scenario/1', belt: { length: 100, width: 20 }, k: 1, mobileRadius: 10, sensors: [a] };

function refusal(changes) {
  try {
    parseScenario({ ...valid, ...changes });
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
  throw new Error('The scenario was accepted.');
}

describe('a valid scenario', () => {
  test('allows direct barriers unless it says otherwise, and loses its editor hint', () => {
    expect(parseScenario({ ...valid, $schema: 'scenario.schema.json' })).toEqual({ ...valid, allowDirect: true });
  });

  test.for([
    ['an empty belt', []],
    ['coincident sensors', [a, { ...a, id: 'b' }]],
    ['tangent discs', [a, { ...a, id: 'b', x: 30 }]],
    [
      'sensors on the corners',
      [
        { ...a, x: 0, y: 0 },
        { ...a, id: 'b', x: 100, y: 20 },
      ],
    ],
  ])('may have %s', ([, sensors]) => {
    expect(parseScenario({ ...valid, sensors }).sensors).toEqual(sensors);
  });

  test('may have mobiles outside the belt', () => {
    const mobiles = [{ id: 'm', x: -50, y: 900 }];
    expect(parseScenario({ ...valid, mobiles }).mobiles).toEqual(mobiles);
  });
});

describe('bad input names its field, the cause and the way out', () => {
  test.for([
    [{ sensors: [a, a] }, 'sensors[1].id: "a" is already the id of sensors[0]'],
    [
      {
        mobiles: [
          { id: 'm', x: 0, y: 0 },
          { id: 'm', x: 1, y: 1 },
        ],
      },
      'mobiles[1].id: "m" is already the id of mobiles[0]',
    ],
    [{ sensors: [{ ...a, y: 20.5 }] }, 'sensors[0].y: 20.5 puts sensor "a" outside the belt'],
    [{ sensors: [{ ...a, x: -1 }] }, 'sensors[0].x: -1 puts sensor "a" outside the belt'],
    [{ sensors: [{ ...a, radius: 0 }] }, 'sensors[0].radius: must be greater than 0, but is 0.'],
    [{ sensors: [{ ...a, x: Infinity }] }, 'sensors[0].x: must be a finite number, but is Infinity.'],
    [{ sensors: [{ ...a, x: '3' }] }, 'sensors[0].x: must be a finite number, but is "3".'],
    [{ sensors: [{ ...a, enrgy: 1 }] }, 'sensors[0].enrgy: is not a known name. Did you mean "energy"?'],
    [{ sensors: [{ ...a, id: 'a\0' }] }, 'sensors[0].id: holds a NUL'],
    [{ sensors: [null] }, 'sensors[0]: must be an object, but is null.'],
    [{ sensors: undefined }, 'sensors: is missing. Add it, as a list.'],
    [{ k: 0 }, 'k: must be at least 1, but is 0.'],
    [{ k: 1.5 }, 'k: must be a whole number, but is 1.5.'],
    [{ mobileRadius: Number.NaN }, 'mobileRadius: must be a finite number, but is NaN.'],
    [{ minenergy: 0.2 }, 'minenergy: is not a known name. Did you mean "minEnergy"?'],
    [
      { belt: { length: 100, width: 20, colour: 'red' } },
      'belt.colour: is not a known name. Remove it, or use one of: length, width.',
    ],
    [{ format: 'cordon.scenario/2' }, 'format: must be "cordon.scenario/1"'],
  ])('%j', ([changes, message]) => {
    expect(refusal(changes)).toMatchObject({ code: 'BAD_USER_INPUT', message: expect.stringContaining(message) });
  });

  test.for([null, [[]], 'text', 3])('%j is no scenario', (document) => {
    expect(() => parseScenario(document)).toThrow('A scenario must be a JSON object');
  });

  test('a fault in every sensor gives a short list', () => {
    expect(refusal({ sensors: Array.from({ length: 5000 }, () => ({ ...a, radius: -1 })) }).issues).toHaveLength(10);
  });
});

describe('limits', () => {
  const tooMany = Array.from({ length: LIMITS.sensors + 1 });

  test.for([
    ['sensors', { sensors: tooMany }, 'above the limit of 2,000,000'],
    ['mobiles', { mobiles: tooMany }, 'above the limit of 2,000,000'],
    ['k', { k: 10_001 }, 'above the limit of 10,000'],
    ['k × directWeight', { belt: { length: 200_000_020, width: 20 } }, '10,000,001, above the limit of 10,000,000'],
  ])('%s just above its bound is refused before any entry is read', ([, changes, message]) => {
    expect(refusal(changes)).toMatchObject({ code: 'LIMIT_EXCEEDED', message: expect.stringContaining(message) });
  });

  test('the bounds themselves are accepted', () => {
    expect(parseScenario({ ...valid, k: 10_000, belt: { length: 20_000, width: 20 } }).k).toBe(10_000);
  });
});
