import type { Point } from '@/api/documents.ts';
import { SVG_FONT } from '@/download/svg.ts';
import { resolveColours } from '@/theme/palette.ts';
import type { Camera, Size } from '../camera.ts';
import { type Ink, type Pen, TEXT_SIZE } from './pen.ts';
import { SpeckLayer } from './speck-layer.ts';

let speckLayer: SpeckLayer | undefined;

export class CanvasPen implements Pen {
  readonly #context: CanvasRenderingContext2D;
  readonly #colours = new Map<string, string>();
  #ink: Ink = {};

  /** Sizes the canvas, at `density` device pixels to the pixel. */
  constructor(canvas: HTMLCanvasElement, size: Size, density = devicePixelRatio) {
    const [width, height] = [Math.round(size.width * density), Math.round(size.height * density)];
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    this.#context = canvas.getContext('2d')!;
    this.#context.setTransform(density, 0, 0, density, 0, 0);
    this.#context.clearRect(0, 0, size.width, size.height);
    this.#context.lineJoin = 'bevel';
    this.#context.font = `500 ${TEXT_SIZE}px ${SVG_FONT}`;
  }

  dip(ink: Ink): void {
    this.#ink = ink;
    if (ink.fill) this.#context.fillStyle = this.#resolve(ink.fill);
    if (ink.stroke) this.#context.strokeStyle = this.#resolve(ink.stroke);
    this.#context.lineWidth = ink.width ?? 1;
    this.#context.setLineDash(ink.dash ?? []);
  }

  circle(x: number, y: number, radius: number): void {
    this.#context.beginPath();
    this.#context.arc(x, y, radius, 0, 2 * Math.PI);
    this.#finish();
  }

  path(corners: readonly number[], closed = false): void {
    this.#context.beginPath();
    for (let at = 0; at < corners.length; at += 2) this.#context.lineTo(corners[at], corners[at + 1]);
    if (closed) this.#context.closePath();
    this.#finish();
  }

  text(words: string, x: number, y: number, align: 'start' | 'middle' | 'end'): void {
    this.#context.globalAlpha = this.#ink.fillOpacity ?? 1;
    this.#context.textAlign = align === 'middle' ? 'center' : align;
    this.#context.fillText(words, x, y);
  }

  specks(points: readonly Point[], camera: Camera, colour: string, opacity: number): void {
    this.#context.globalAlpha = opacity;
    speckLayer ??= new SpeckLayer();
    speckLayer.paint(this.#context, points, camera, this.#resolve(colour));
  }

  #finish(): void {
    const { fill, fillOpacity = 1, stroke, strokeOpacity = 1 } = this.#ink;
    if (fill) {
      this.#context.globalAlpha = fillOpacity;
      this.#context.fill();
    }
    if (stroke) {
      this.#context.globalAlpha = strokeOpacity;
      this.#context.stroke();
    }
  }

  #resolve(colour: string): string {
    if (!this.#colours.has(colour)) this.#colours.set(colour, resolveColours(colour));
    return this.#colours.get(colour)!;
  }
}
