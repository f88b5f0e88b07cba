import { describe, expect, test } from 'vitest';
import { verifyResult } from './verify-result.ts';

function example() {
  const scenario = {
    belt: { length: 100, width: 20 },
    k: 1,
    mobileRadius: 10,
    minEnergy: 0.2,
    allowDirect: true,
    sensors: [
      { id: 'a', x: 10, y: 10, radius: 10, energy: 0.9 },
      { id: 'b', x: 50, y: 10, radius: 10, energy: 0.1 },
      { id: 'c', x: 90, y: 10, radius: 10 },
    ],
    mobiles: [
      { id: 'm1', x: 30, y: 0, maxTravel: 10 },
      { id: 'm2', x: 50, y: 5 },
    ],
  };
  const barrier = { sensors: ['a', 'c'], mobileCount: 3, targets: [30, 50, 70].map((x) => ({ x, y: 10 })) };
  const moves = [
    { mobile: 'm1', barrier: 0, target: 0, distance: 10 },
    { mobile: 'm2', barrier: 0, target: 1, distance: 5 },
  ];
  const relocation = { objective: 'total', totalDistance: 15, maxDistance: 10, unfilled: 1, moves };
  const certificate = { barrierCost: 3, enter: [0, 3], leave: [0, 3] };
  const result = {
    status: 'optimal',
    mobileCount: 3,
    lowerBound: 3,
    usableSensors: 2,
    barriers: [barrier],
    relocation,
    certificate,
  };
  return { scenario, result, barrier, relocation, moves, certificate };
}

test('a true result has no faults', () => {
  const { scenario, result } = example();
  expect(verifyResult(scenario, result)).toEqual([]);
});

test('infeasibility is confirmed when sensors are too few and direct barriers are ruled out', () => {
  const scenario = { ...example().scenario, k: 3, allowDirect: false };
  const result = {
    status: 'infeasible',
    mobileCount: null,
    lowerBound: null,
    usableSensors: 2,
    barriers: [],
    relocation: null,
  };
  expect(verifyResult(scenario, result)).toEqual([]);
  expect(verifyResult({ ...scenario, k: 2 }, result)).toEqual([
    'status: it is "infeasible", but the scenario has a plan.',
  ]);
});

describe('the verifier refuses', () => {
  test.for([
    ['too few barriers', ({ scenario }) => (scenario.k = 2), 'there are 1, but k is 2'],
    [
      'a sensor in two barriers',
      ({ result, barrier }) => result.barriers.push(barrier),
      'barriers[1]: sensor "a" is used twice',
    ],
    [
      'a sensor twice in one barrier',
      ({ barrier }) => barrier.sensors.push('c'),
      'barriers[0]: sensor "c" is used twice',
    ],
    ['an unknown sensor', ({ barrier }) => (barrier.sensors[1] = 'z'), 'no sensor "z"'],
    ['a weak sensor', ({ barrier }) => barrier.sensors.splice(1, 0, 'b'), 'below minEnergy'],
    [
      'a direct barrier where none is allowed',
      ({ scenario, barrier }) => ([scenario.allowDirect, barrier.sensors] = [false, []]),
      'direct barriers are not allowed',
    ],
    ['a missing target', ({ barrier }) => barrier.targets.pop(), 'mobileCount is 3, but it has 2 targets'],
    [
      'too few mobiles for the gaps',
      ({ barrier }) => (barrier.mobileCount = barrier.targets.splice(2).length + 1),
      'its gaps need 3 mobiles, but it has 2',
    ],
    [
      'an opening between mobiles',
      ({ barrier }) => (barrier.targets[1].y = 11),
      'opening of 0.02498 m before targets[1]',
    ],
    [
      'an opening of a micrometre before a sensor',
      ({ barrier }) => (barrier.targets[2].x -= 1e-6),
      'before sensor "c"',
    ],
    [
      'a target that is not a number',
      ({ barrier }) => (barrier.targets[2].x = Number.NaN),
      'targets[2] lies outside the belt',
    ],
    ['a target outside the belt', ({ barrier }) => (barrier.targets[0].y = -1), 'targets[0] lies outside the belt'],
    ['a wrong total', ({ result }) => (result.mobileCount = 2), 'the barriers add up to 3'],
    ['a wrong count of usable sensors', ({ result }) => (result.usableSensors = 3), 'the scenario has 2'],
    ['"optimal" above the bound', ({ result }) => (result.lowerBound = 2), 'status: it is "optimal"'],
    ['a bound above the plan', ({ result }) => (result.lowerBound = 4), "above this plan's own 3"],
    ['"infeasible" with a plan', ({ result }) => (result.status = 'infeasible'), 'yet the result holds a plan'],
    ['an unknown mobile', ({ moves }) => (moves[0].mobile = 'z'), 'no mobile "z"'],
    ['a mobile that moves twice', ({ moves }) => (moves[1].mobile = 'm1'), 'mobile "m1" moves twice'],
    ['two mobiles at one target', ({ moves }) => (moves[1].target = 0), 'already fills this target'],
    ['a move to no target', ({ moves }) => (moves[1].target = 3), 'has no target 3'],
    ['a misstated distance', ({ moves }) => (moves[1].distance = 4), 'the distance is 5 m, not 4'],
    [
      'a move beyond maxTravel',
      ({ scenario }) => (scenario.mobiles[0].maxTravel = 9.99),
      'beyond the maxTravel of "m1"',
    ],
    ['a misstated total distance', ({ relocation }) => (relocation.totalDistance = 14), 'the moves add up to 15'],
    ['a misstated longest move', ({ relocation }) => (relocation.maxDistance = 5), 'the longest move is 10'],
    ['hidden unfilled targets', ({ relocation }) => (relocation.unfilled = 0), 'the moves leave 1'],
    ['a false certificate', ({ certificate }) => (certificate.enter[1] = 4), 'certificate'],
  ])('%s', ([, spoil, fault]) => {
    const parts = example();
    spoil(parts);
    expect(verifyResult(parts.scenario, parts.result).join('\n')).toContain(fault);
  });

  test.for([
    ['left', [11, 30, 50, 70, 90], 'before targets[0]'],
    ['right', [10, 30, 50, 70, 89], 'before the right edge'],
  ])('an opening at the %s edge', ([, xs, fault]) => {
    const { scenario, result } = example();
    result.barriers = [{ sensors: [], mobileCount: 5, targets: xs.map((x) => ({ x, y: 10 })) }];
    expect(verifyResult(scenario, result)[0]).toContain(fault);
  });
});
