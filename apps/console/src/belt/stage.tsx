import clsx from 'clsx';
import { type ReactNode, useCallback, useId, useMemo, useRef, useState } from 'react';
import type { Sensor } from '@/api/documents.ts';
import { Details } from './details.tsx';
import { type Display, paintScene } from './drawing/paint-scene.ts';
import { PaintedCanvas } from './drawing/painted-canvas.tsx';
import type { Pen } from './drawing/pen.ts';
import { Halo } from './halo.tsx';
import { type Controls, STILL, ZOOM_STEP } from './input/controls.ts';
import { EDITING_KEYS_HELP, handleKey, KEYS_HELP } from './input/keyboard.ts';
import { pixelOf, usePointer } from './input/use-pointer.ts';
import { useWheel } from './input/use-wheel.ts';
import type { Picked } from './pick.ts';
import type { Scene } from './scene.ts';

interface Props extends Omit<Controls, 'picked' | 'setPicked' | 'hidden'> {
  readonly label: string;
  readonly display: Display;
  readonly sensors: readonly Sensor[];
}

/** The picture itself, and everything that the pointer and the keyboard do on it. */
export function Stage({ label, display, sensors, ...given }: Props): ReactNode {
  const { scene, camera, editing, tool, move } = given;
  const stage = useRef<HTMLDivElement>(null);
  const helpId = useId();
  // What was picked in one scene may have moved, or gone, in the next.
  const [last, setLast] = useState<{ scene: Scene; picked: Picked }>();
  const picked = last?.scene === scene ? last.picked : undefined;
  const setPicked = (next: Picked | undefined): void => setLast(next && { scene, picked: next });

  const controls = { ...given, hidden: display.hidden, picked, setPicked };
  const { handlers, carried } = usePointer(controls);
  useWheel(stage, controls);
  const selectedId = editing?.selectedId;
  const selected = useMemo(
    () => (selectedId ? sensors.find(({ id }) => id === selectedId) : undefined),
    [sensors, selectedId],
  );
  const paint = useCallback((pen: Pen) => paintScene(pen, camera, scene, display), [camera, scene, display]);

  const cursor = editing && tool === 'add' ? 'cursor-crosshair' : picked ? 'cursor-pointer' : 'cursor-grab';
  const held = carried ?? selected;
  return (
    <div
      ref={stage}
      role="application"
      aria-label={label}
      aria-describedby={helpId}
      tabIndex={0}
      {...handlers}
      onKeyDown={(event) => handleKey(event, controls, selected)}
      onDoubleClick={(event) => !editing && move(STILL, ZOOM_STEP ** 2, pixelOf(event, event.currentTarget))}
      className={clsx(
        'group relative overflow-hidden -outline-offset-2 select-none',
        editing ? 'touch-none' : 'touch-pan-y',
        cursor,
      )}
    >
      <PaintedCanvas {...camera.size} paint={paint} />
      {held && <Halo at={held} camera={camera} colour="var(--accent)" />}
      {picked && <Halo at={picked.at} camera={camera} colour="var(--ink)" />}
      <div aria-live="polite">
        {picked && camera.sees(picked.at, 0) && <Details picked={picked} scene={scene} camera={camera} />}
      </div>
      <p className="pointer-events-none absolute right-2 bottom-2 hidden rounded bg-page px-1.5 text-xs text-muted group-hover:block group-focus:hidden">
        Click, then scroll to zoom
      </p>
      <p
        id={helpId}
        className="absolute inset-x-2 top-2 hidden w-fit rounded bg-page px-1.5 text-xs text-muted group-focus-visible:block"
      >
        {KEYS_HELP} {editing && EDITING_KEYS_HELP}
      </p>
    </div>
  );
}
