import { expect, test } from 'vitest';
import { describe } from './details.tsx';
import { keysOf } from './drawing/keys.ts';
import { nextSensor, pick } from './pick.ts';
import { buildScene } from './scene.ts';

const scenario = {
  belt: { length: 100, width: 20 },
  mobileRadius: 10,
  minEnergy: 0.2,
  sensors: [
    { id: 'a', x: 10, y: 10, radius: 10, energy: 0.2 },
    { id: 'b', x: 50, y: 2, radius: 10, energy: 0.1 },
    { id: 'c', x: 90, y: 10, radius: 10 },
    { id: 'twin', x: 90, y: 10, radius: 10 },
  ],
  mobiles: [
    { id: 'm1', x: 30, y: -5 },
    { id: 'm2', x: 120, y: 0, maxTravel: 5 },
  ],
};
const scene = buildScene(scenario, {
  barriers: [{ sensors: ['a', 'c'], mobileCount: 3, targets: [30, 50, 70].map((x) => ({ x, y: 10 })) }],
  relocation: {
    objective: 'total',
    totalDistance: 15,
    maxDistance: 15,
    unfilled: 2,
    moves: [{ mobile: 'm1', barrier: 0, target: 0, distance: 15 }],
  },
});
const detailsAt = (x: number, y: number) => describe(pick(scene, { x, y }, 2)!, scene);

test('each sensor and mobile has one part in the picture', () => {
  const parts = [scene.chains[0].sensors, scene.weak, scene.spare, scene.idleMobiles];
  expect(parts.map((things) => things.map(({ id }) => id))).toEqual([['a', 'c'], ['b'], ['twin'], ['m2']]);
  expect(scene.extent).toEqual({ left: 0, right: 120, bottom: -5, top: 20 });
});

test('a barrier of mobiles alone runs level from edge to edge', () => {
  const barriers = [{ sensors: [], mobileCount: 5, targets: [10, 30, 50, 70, 90].map((x) => ({ x, y: 7 })) }];
  expect(buildScene(scenario, { barriers, relocation: null }).chains[0].stops).toMatchObject([
    { x: 0, y: 7 },
    { x: 100, y: 7 },
  ]);
});

test('hovering says what a thing is and what the plan does with it', () => {
  expect(detailsAt(11, 10)).toEqual(['Sensor a', 'x 10.0 m, y 10.0 m', 'Radius 10 m, energy 0.2', 'In barrier 1']);
  expect(detailsAt(50, 2)).toContain('Too weak: the least usable energy is 0.2');
  expect(detailsAt(30, 10)).toContain('Filled by m1, from 15 m away');
  expect(detailsAt(70, 10)).toContain('No mobile fills it');
  expect(detailsAt(30, -5)).toContain('Moves 15 m to barrier 1');
  expect(detailsAt(120, 0)).toContain('Stays where it is');
  expect(detailsAt(40, 11)).toEqual(['Gap in barrier 1', '60 m that no stationary sensor covers']);
});

test('neither empty ground nor a hidden layer is picked', () => {
  expect(pick(scene, { x: 40, y: 18 }, 2)).toBeUndefined();
  expect(pick(scene, { x: 50, y: 2 }, 2, ['weak'])).toBeUndefined();
});

test('the keyboard reaches every sensor once, even two in one place', () => {
  const walk = (x: number, direction: 1 | -1) => {
    const ids = [];
    for (
      let at = nextSensor(scene, { x, y: 0 }, direction);
      at?.kind === 'sensor';
      at = nextSensor(scene, at.at, direction)
    ) {
      ids.push(at.at.id);
    }
    return ids;
  };
  expect(walk(-1, 1)).toEqual(['a', 'b', 'c', 'twin']);
  expect(walk(101, -1)).toEqual(['twin', 'c', 'b', 'a']);
});

test('the legend explains only what is in the picture', () => {
  const bare = buildScene({ ...scenario, minEnergy: undefined, mobiles: [] });
  expect(keysOf(bare).map(({ label }) => label)).toEqual(['Sensor', 'Sensing disc']);
  expect(keysOf(scene).map(({ label }) => label)).toEqual(
    expect.arrayContaining(['Barrier 1', 'Too weak', 'Gap', 'Target', 'Unfilled target', 'Move', 'Unused mobile']),
  );
});
