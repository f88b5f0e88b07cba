import { type DOMAttributes, type PointerEvent, useRef, useState } from 'react';
import type { Point, Sensor } from '@/api/documents.ts';
import { pick, type Picked } from '../pick.ts';
import type { Controls } from './controls.ts';
import { placeOnBelt } from './editing.ts';

/** A press that strays fewer pixels than this is a click. */
const CLICK_SLACK = 4;

interface Press {
  readonly start: Point;
  readonly picked: Picked | undefined;
  dragged: boolean;
}

export function pixelOf({ clientX, clientY }: { clientX: number; clientY: number }, element: Element): Point {
  const { left, top } = element.getBoundingClientRect();
  return { x: clientX - left, y: clientY - top };
}

const apart = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

/** Hover, click, drag and pinch. `carried` is the sensor being dragged, where it now is. */
export function usePointer(controls: Controls): { handlers: DOMAttributes<HTMLElement>; carried: Sensor | undefined } {
  const { scene, camera, hidden, editing, tool, move, setPicked } = controls;
  const pointers = useRef(new Map<number, Point>()).current;
  const press = useRef<Press>(undefined);
  const [carried, setCarried] = useState<Sensor>();

  const placeAt = (pixel: Point): Point => placeOnBelt(camera.pointAt(pixel), scene.belt, camera);
  const pickAt = (pixel: Point, { pointerType }: PointerEvent): Picked | undefined =>
    pick(scene, camera.pointAt(pixel), (pointerType === 'touch' ? 20 : 10) / camera.scale, hidden);

  function onPointerDown(event: PointerEvent<HTMLElement>): void {
    if (event.button !== 0) return;
    const pixel = pixelOf(event, event.currentTarget);
    event.currentTarget.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, pixel);
    const alone = pointers.size === 1;
    press.current = { start: pixel, picked: alone ? pickAt(pixel, event) : undefined, dragged: !alone };
    setCarried(undefined);
  }

  function onPointerMove(event: PointerEvent<HTMLElement>): void {
    const pixel = pixelOf(event, event.currentTarget);
    const before = pointers.get(event.pointerId);
    if (!before || !press.current) return setPicked(pickAt(pixel, event));
    press.current.dragged ||= apart(pixel, press.current.start) > CLICK_SLACK;
    if (!press.current.dragged) return;

    pointers.set(event.pointerId, pixel);
    const other = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
    const { picked } = press.current;
    setPicked(undefined);
    if (other) {
      const middle = { x: (before.x + other.x) / 2, y: (before.y + other.y) / 2 };
      const shift = { x: (pixel.x - before.x) / 2, y: (pixel.y - before.y) / 2 };
      move(shift, Math.max(1, apart(pixel, other)) / Math.max(1, apart(before, other)), middle);
    } else if (editing && tool === 'move' && picked?.kind === 'sensor') {
      setCarried({ ...picked.at, ...placeAt(pixel) });
    } else {
      move({ x: pixel.x - before.x, y: pixel.y - before.y });
    }
  }

  function click({ start, picked }: Press): void {
    const id = picked?.kind === 'sensor' ? picked.at.id : null;
    if (editing && tool === 'add') editing.onAdd(placeAt(start));
    else if (editing && tool === 'remove' && id !== null) editing.onRemove(id);
    else {
      setPicked(picked);
      editing?.onSelect(id);
    }
  }

  function onPointerCancel({ pointerId }: PointerEvent): void {
    pointers.delete(pointerId);
    setCarried(undefined);
  }

  function onPointerUp(event: PointerEvent<HTMLElement>): void {
    if (!pointers.has(event.pointerId) || !press.current) return;
    const { picked, dragged } = press.current;
    if (!dragged) click(press.current);
    else if (editing && tool === 'move' && picked?.kind === 'sensor') {
      editing.onMove(picked.at.id, placeAt(pixelOf(event, event.currentTarget)));
      editing.onSelect(picked.at.id);
    }
    onPointerCancel(event);
  }

  // A finger leaves as soon as it lifts, and its details should stay.
  const onPointerLeave = ({ pointerType }: PointerEvent): void =>
    pointerType === 'touch' ? undefined : setPicked(undefined);

  return { handlers: { onPointerDown, onPointerMove, onPointerUp, onPointerCancel, onPointerLeave }, carried };
}
