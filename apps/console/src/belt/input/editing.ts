import type { Point } from '@/api/documents.ts';
import { type Camera, clamp } from '../camera.ts';
import type { Scene } from '../scene.ts';

/** The belt changes nothing itself: it reports, and draws the scenario that it is given next. */
export interface BeltEditing {
  readonly selectedId: string | null;
  readonly onSelect: (id: string | null) => void;
  readonly onAdd: (point: Point) => void;
  /** Called once, when the sensor is let go. */
  readonly onMove: (id: string, point: Point) => void;
  readonly onRemove: (id: string) => void;
}

export type Tool = 'move' | 'add' | 'remove';

/** Where a sensor put at this point goes: inside the belt, with no more decimals than a pixel can mean. */
export function placeOnBelt({ x, y }: Point, { length, width }: Scene['belt'], { scale }: Camera): Point {
  const decimals = clamp(Math.ceil(Math.log10(scale)), 0, 12);
  return { x: clamp(Number(x.toFixed(decimals)), 0, length), y: clamp(Number(y.toFixed(decimals)), 0, width) };
}
