import type { Point } from '@/api/documents.ts';
import type { Camera, View } from '../camera.ts';
import type { Layer } from '../drawing/paint-scene.ts';
import type { Picked } from '../pick.ts';
import type { Scene } from '../scene.ts';
import type { BeltEditing, Tool } from './editing.ts';

/** What the pointer and the keyboard can read and do. */
export interface Controls {
  readonly scene: Scene;
  readonly camera: Camera;
  readonly hidden: readonly Layer[];
  readonly picked: Picked | undefined;
  readonly editing: BeltEditing | undefined;
  readonly tool: Tool;
  readonly setPicked: (picked: Picked | undefined) => void;
  readonly setView: (view: View | null) => void;
  /** Shifts the picture by some pixels, and scales it about a pixel. */
  readonly move: (shift: Point, zoom?: number, about?: Point) => void;
}

export const STILL: Point = { x: 0, y: 0 };
export const ZOOM_STEP = 1.6;
