import { type PointerEvent, type ReactNode, useCallback } from 'react';
import { formatMetres } from '@/text/numbers.ts';
import { barrierColour } from '@/theme/palette.ts';
import { type Camera, clamp, type View } from './camera.ts';
import { PaintedCanvas } from './drawing/painted-canvas.tsx';
import type { Pen } from './drawing/pen.ts';
import { box } from './drawing/symbols.ts';
import { pixelOf } from './input/use-pointer.ts';
import type { Scene } from './scene.ts';

const HEIGHT = 44;
const MOST_SENSORS = 4000;
const MOST_BARRIERS = 16;

/** The whole belt, stretched in y to fill the strip. */
function paintOverview(pen: Pen, { belt, spare, chains }: Scene, width: number): void {
  const pixelX = (x: number): number => (x / belt.length) * width;
  const pixelY = (y: number): number => HEIGHT - 3 - (y / belt.width) * (HEIGHT - 6);
  pen.dip({ fill: 'var(--sensor)', fillOpacity: 0.45 });
  const stride = Math.max(1, spare.length / MOST_SENSORS);
  for (let index = 0; index < spare.length; index += stride) {
    const { x, y } = spare[Math.floor(index)];
    box(pen, pixelX(x) - 0.75, pixelY(y) - 0.75, 1.5, 1.5);
  }
  for (const [index, { stops }] of chains.slice(0, MOST_BARRIERS).entries()) {
    // Each few pixels are averaged: a long barrier wanders over the whole width many times within them.
    const columns = Map.groupBy(stops, ({ x }) => Math.round(pixelX(x) / 6));
    const corners = [...columns.values()].flatMap((column) => [
      pixelX(column.reduce((sum, { x }) => sum + x, 0) / column.length),
      pixelY(column.reduce((sum, { y }) => sum + y, 0) / column.length),
    ]);
    pen.dip({ stroke: barrierColour(index), width: 1.25 });
    pen.path(corners);
  }
}

interface Props {
  readonly scene: Scene;
  readonly camera: Camera;
  readonly setView: (view: View) => void;
}

/** Shows where the picture is along a long belt, and goes wherever it is pressed. */
export function Overview({ scene, camera, setView }: Props): ReactNode {
  const { length } = scene.belt;
  const { view, visible, size } = camera;
  const paint = useCallback((pen: Pen) => paintOverview(pen, scene, size.width), [scene, size.width]);
  const [from, to] = [clamp(visible.left, 0, length), clamp(visible.right, 0, length)];
  const goTo = (x: number): void => setView({ ...view, x: clamp(x, 0, length) });

  function follow(event: PointerEvent<HTMLElement>): void {
    if (event.buttons !== 1) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    goTo((pixelOf(event, event.currentTarget).x / size.width) * length);
  }
  const stops: Partial<Record<string, number>> = {
    ArrowLeft: view.x - view.span / 2,
    ArrowRight: view.x + view.span / 2,
    Home: 0,
    End: length,
  };

  return (
    <div
      role="slider"
      aria-label="Position along the belt"
      aria-valuemin={0}
      aria-valuemax={length}
      aria-valuenow={Math.round(clamp(view.x, 0, length))}
      aria-valuetext={`${formatMetres(from)} to ${formatMetres(to)}`}
      tabIndex={0}
      onPointerDown={follow}
      onPointerMove={follow}
      onKeyDown={(event) => {
        const x = stops[event.key];
        if (x === undefined) return;
        event.preventDefault();
        goTo(x);
      }}
      className="relative cursor-ew-resize touch-pan-y overflow-hidden border-t -outline-offset-2 select-none"
    >
      <PaintedCanvas width={size.width} height={HEIGHT} paint={paint} />
      {to - from < length && (
        <div
          className="absolute inset-y-0 min-w-1.5 rounded-sm border-2 border-accent bg-accent/10"
          style={{ left: `min(${(100 * from) / length}%, 100% - 6px)`, width: `${(100 * (to - from)) / length}%` }}
        />
      )}
    </div>
  );
}
