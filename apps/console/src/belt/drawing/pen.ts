import type { Point } from '@/api/documents.ts';
import type { Camera } from '../camera.ts';

/** Colours are CSS, and may be `var(--token)`. */
export interface Ink {
  readonly fill?: string;
  readonly fillOpacity?: number;
  readonly stroke?: string;
  readonly strokeOpacity?: number;
  readonly width?: number;
  readonly dash?: readonly number[];
}

/** What the belt is painted with, in pixels. The screen, PNG and SVG share one painter through it. */
export interface Pen {
  /** Sets the ink of the shapes that follow. */
  dip(ink: Ink): void;
  circle(x: number, y: number, radius: number): void;
  /** Corners as x, y, x, y, … */
  path(corners: readonly number[], closed?: boolean): void;
  text(words: string, x: number, y: number, align: 'start' | 'middle' | 'end'): void;
  /** A speck for each point, for when there are too many to draw as shapes. */
  specks(points: readonly Point[], camera: Camera, colour: string, opacity: number): void;
}

export const TEXT_SIZE = 11;
