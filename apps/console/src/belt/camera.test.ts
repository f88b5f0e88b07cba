import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { Camera, movedView, openingView, wholeView } from './camera.ts';
import { viewParser } from './use-view.ts';

const size = { width: 1000, height: 400 };
const extent = { left: 0, right: 500, bottom: 0, top: 100 };
const whole = new Camera(wholeView(extent, size), size);
const pixels = fc.record({ x: fc.integer({ min: 100, max: 900 }), y: fc.integer({ min: 150, max: 250 }) });

test('north is up, and a metre is as long across as along', () => {
  expect(whole.pixelY(100)).toBeLessThan(whole.pixelY(0));
  expect(whole.pixelX(10) - whole.pixelX(0)).toBeCloseTo(whole.pixelY(0) - whole.pixelY(10));
  expect(whole.pointAt({ x: whole.pixelX(123), y: whole.pixelY(45) })).toEqual({
    x: expect.closeTo(123),
    y: expect.closeTo(45),
  });
});

test('zooming keeps the point under the pointer where it is', async () => {
  const property = fc.property(pixels, fc.double({ min: 1, max: 100, noNaN: true }), (about, zoom) => {
    const zoomed = new Camera(movedView(whole, extent, { x: 0, y: 0 }, zoom, about), size);
    const { x, y } = whole.pointAt(about);
    expect(zoomed.pointAt(about)).toEqual({ x: expect.closeTo(x), y: expect.closeTo(y) });
    expect(zoomed.scale).toBeCloseTo(whole.scale * zoom);
  });
  await fc.assert(property, { seed: 1 });
});

test('no drag or zoom loses the belt', () => {
  expect(movedView(whole, extent, { x: -1e6, y: 1e6 })).toMatchObject({ x: 500, y: 100 });
  expect(movedView(whole, extent, { x: 0, y: 0 }, 1e-9).span).toBe(2 * whole.view.span);
});

test('a short belt opens whole, and a long one on its first stretch', () => {
  expect(openingView({ belt: { length: 500, width: 100 }, extent }, size)).toEqual(whole.view);

  const long = { belt: { length: 100_000, width: 100 }, extent: { ...extent, right: 100_000 } };
  const camera = new Camera(openingView(long, size), size);
  expect(camera.sees({ x: 0, y: 50 }, 0)).toBe(true);
  expect(camera.pixelY(0) - camera.pixelY(100)).toBeGreaterThan(100);
});

test('a far-off depot does not shrink the belt to a hair', () => {
  const scene = { belt: { length: 500, width: 100 }, extent: { ...extent, bottom: -50_000 } };
  expect(openingView(scene, size)).toEqual(whole.view);
});

test('the address restores a view to within a pixel, at any zoom', () => {
  for (const span of [0.003, 1, 777.7, 4e6]) {
    const view = { x: 12_345.678_901_2, y: 0.987_654_321, span };
    const restored = viewParser.parse(viewParser.serialize(view))!;
    const camera = new Camera(restored, size);
    expect(Math.hypot(camera.pixelX(view.x) - 500, camera.pixelY(view.y) - 200)).toBeLessThan(1);
  }
  expect(['', '1,2', '1,2,0', 'a,b,c', '1,2,Infinity'].map(viewParser.parse)).toEqual([null, null, null, null, null]);
});
