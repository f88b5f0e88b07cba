import type { Point } from '@/api/documents.ts';
import type { Box, Scene } from './scene.ts';

/** The point in the middle of the picture, and how many metres the picture is wide. It suits any screen. */
export interface View extends Point {
  readonly span: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** Pixels kept clear around a fitted belt, for the barriers' numbers and the scale bar. */
const MARGIN = 40;
const sideMargin = (width: number): number => Math.min(MARGIN, 0.06 * width);
/** A belt that would be thinner than this, in pixels, opens on its first stretch instead of whole. */
const THINNEST_BELT = 44;

/** Converts between metres, with y up, and pixels, with y down. */
export class Camera {
  readonly view: View;
  readonly size: Size;
  /** Pixels to the metre. */
  readonly scale: number;
  readonly visible: Box;

  constructor(view: View, size: Size) {
    this.view = view;
    this.size = size;
    this.scale = size.width / view.span;
    const [across, up] = [view.span / 2, size.height / this.scale / 2];
    this.visible = { left: view.x - across, right: view.x + across, bottom: view.y - up, top: view.y + up };
  }

  pixelX(x: number): number {
    return (x - this.visible.left) * this.scale;
  }

  pixelY(y: number): number {
    return (this.visible.top - y) * this.scale;
  }

  pointAt(pixel: Point): Point {
    return { x: this.visible.left + pixel.x / this.scale, y: this.visible.top - pixel.y / this.scale };
  }

  sees({ x, y }: Point, radius: number): boolean {
    const { left, right, bottom, top } = this.visible;
    return x + radius >= left && x - radius <= right && y + radius >= bottom && y - radius <= top;
  }

  /** Whether the line between two points may cross the picture. */
  seesBetween(from: Point, to: Point): boolean {
    const { left, right, bottom, top } = this.visible;
    if ((from.x < left && to.x < left) || (from.x > right && to.x > right)) return false;
    return !((from.y < bottom && to.y < bottom) || (from.y > top && to.y > top));
  }
}

export function wholeView({ left, right, bottom, top }: Box, { width, height }: Size): View {
  const scale = Math.min((width - 2 * sideMargin(width)) / (right - left), (height - 2 * MARGIN) / (top - bottom));
  return { x: (left + right) / 2, y: (bottom + top) / 2, span: width / scale };
}

/** Everything if that can be read; else the belt alone; else the belt's first stretch. */
export function openingView({ belt, extent }: Pick<Scene, 'belt' | 'extent'>, size: Size): View {
  const readable = [extent, { left: 0, right: belt.length, bottom: 0, top: belt.width }]
    .map((box) => wholeView(box, size))
    .find(({ span }) => (belt.width * size.width) / span >= THINNEST_BELT);
  if (readable) return readable;
  const scale = (3 * THINNEST_BELT) / belt.width;
  return { x: (size.width / 2 - sideMargin(size.width)) / scale, y: belt.width / 2, span: size.width / scale };
}

/** A height that suits the scene's shape at this width. */
export function heightFor({ left, right, bottom, top }: Box, width: number, tallest: number): number {
  const fitted = ((width - 2 * sideMargin(width)) * (top - bottom)) / (right - left) + 2.5 * MARGIN;
  return Math.round(Math.min(tallest, Math.max(Math.min(260, 0.6 * width), fitted)));
}

export function clamp(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, value));
}

/** Moves the picture by some pixels and scales it about a pixel, without ever losing the scene from sight. */
export function movedView(camera: Camera, extent: Box, shift: Point, zoom = 1, about?: Point): View {
  const { view, scale, size } = camera;
  const widest = Math.max(view.span, 2 * wholeView(extent, size).span);
  const span = clamp(view.span / zoom, widest * 1e-7, widest);
  const fixed = about ? camera.pointAt(about) : view;
  const ratio = span / view.span;
  return {
    x: clamp(fixed.x + (view.x - fixed.x - shift.x / scale) * ratio, extent.left, extent.right),
    y: clamp(fixed.y + (view.y - fixed.y + shift.y / scale) * ratio, extent.bottom, extent.top),
    span,
  };
}
