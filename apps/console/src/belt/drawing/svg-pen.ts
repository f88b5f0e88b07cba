import type { Point } from '@/api/documents.ts';
import { SVG_FONT, svgElement } from '@/download/svg.ts';
import { resolveColours } from '@/theme/palette.ts';
import type { Camera, Size } from '../camera.ts';
import { type Ink, type Pen, TEXT_SIZE } from './pen.ts';

const round = (pixels: number): number => Math.round(pixels * 100) / 100;

export class SvgPen implements Pen {
  readonly root: SVGElement;
  #group: SVGElement;

  constructor({ width, height }: Size, title: string) {
    const type = { 'font-family': SVG_FONT, 'font-size': TEXT_SIZE, 'font-weight': 500 };
    const frame = { width, height, viewBox: `0 0 ${width} ${height}`, 'stroke-linejoin': 'bevel' };
    this.root = svgElement('svg', { ...frame, ...type }, svgElement('title', {}, title));
    this.#group = this.root;
  }

  dip({ fill = 'none', fillOpacity = 1, stroke = 'none', strokeOpacity = 1, width = 1, dash }: Ink): void {
    if (!this.#group.hasChildNodes()) this.#group.remove();
    this.#group = svgElement('g', {
      fill: resolveColours(fill),
      'fill-opacity': fillOpacity,
      stroke: resolveColours(stroke),
      'stroke-opacity': strokeOpacity,
      'stroke-width': width,
      'stroke-dasharray': dash?.join(' ') ?? 'none',
    });
    this.root.append(this.#group);
  }

  circle(x: number, y: number, radius: number): void {
    this.#group.append(svgElement('circle', { cx: round(x), cy: round(y), r: round(radius) }));
  }

  path(corners: readonly number[], closed = false): void {
    this.#group.append(svgElement(closed ? 'polygon' : 'polyline', { points: corners.map(round).join(' ') }));
  }

  text(words: string, x: number, y: number, align: 'start' | 'middle' | 'end'): void {
    this.#group.append(svgElement('text', { x: round(x), y: round(y), 'text-anchor': align }, words));
  }

  specks(points: readonly Point[], camera: Camera, colour: string, opacity: number): void {
    const pixels = new Set(
      points.map(({ x, y }) => `M${Math.floor(camera.pixelX(x))} ${Math.round(camera.pixelY(y))}h1`),
    );
    this.dip({ stroke: colour, strokeOpacity: 0.7 * opacity });
    this.#group.append(svgElement('path', { d: [...pixels].join('') }));
  }
}
