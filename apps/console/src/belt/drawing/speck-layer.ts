import type { Point } from '@/api/documents.ts';
import type { Camera } from '../camera.ts';

/** How much of what still shows through a pixel each further point covers, so that crowds darken. */
const COVER = 0.5;

/**
 * Draws points by writing pixels, which costs nanoseconds a point where a canvas call costs microseconds. The buffer
 * is kept from frame to frame, and only the rows that hold a point are copied.
 */
export class SpeckLayer {
  readonly #context = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!;
  #image = new ImageData(1, 1);

  paint(target: CanvasRenderingContext2D, points: readonly Point[], camera: Camera, colour: string): void {
    const { size, scale, visible } = camera;
    const { width, height } = size;
    const [red, green, blue] = this.#channelsOf(colour);
    const pixels = this.#fit(width, height);
    let [firstRow, lastRow] = [height, -1];
    for (const point of points) {
      const column = Math.floor((point.x - visible.left) * scale);
      const row = Math.floor((visible.top - point.y) * scale);
      if (column < 0 || row < 0 || column >= width || row >= height) continue;
      if (row < firstRow) firstRow = row;
      if (row > lastRow) lastRow = row;
      const at = 4 * (row * width + column);
      pixels[at] = red;
      pixels[at + 1] = green;
      pixels[at + 2] = blue;
      pixels[at + 3] += (255 - pixels[at + 3]) * COVER;
    }
    const rows = lastRow - firstRow + 1;
    if (rows <= 0) return;
    this.#context.putImageData(this.#image, 0, 0, 0, firstRow, width, rows);
    target.imageSmoothingEnabled = false;
    target.drawImage(this.#context.canvas, 0, firstRow, width, rows, 0, firstRow, width, rows);
    pixels.fill(0, 4 * firstRow * width, 4 * (lastRow + 1) * width);
  }

  #fit(width: number, height: number): Uint8ClampedArray {
    if (this.#image.width !== width || this.#image.height !== height) {
      this.#image = new ImageData(width, height);
      Object.assign(this.#context.canvas, { width, height });
    }
    return this.#image.data;
  }

  /** A canvas gives any opaque CSS colour back as `#rrggbb`. */
  #channelsOf(colour: string): number[] {
    this.#context.fillStyle = colour;
    const hex = this.#context.fillStyle;
    return [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16));
  }
}
