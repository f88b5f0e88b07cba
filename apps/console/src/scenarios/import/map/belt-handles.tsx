import { type PointerEvent, type ReactNode, useState } from 'react';
import type { Point } from '@/api/documents.ts';

/** A belt in pixels: the ends of its centre line, and how far it reaches to each side. */
export interface Strip {
  readonly from: Point;
  readonly to: Point;
  readonly halfWidth: number;
}

export type Handle = 'from' | 'to' | 'width';

function normalOf({ from, to }: Strip): Point {
  const length = Math.hypot(to.x - from.x, to.y - from.y) || 1;
  return { x: (to.y - from.y) / length, y: (from.x - to.x) / length };
}

function beside(point: Point, strip: Strip, side: 1 | -1): Point {
  const { x, y } = normalOf(strip);
  return { x: point.x + side * strip.halfWidth * x, y: point.y + side * strip.halfWidth * y };
}

function dragged(strip: Strip, handle: Handle, pixel: Point): Strip {
  if (handle !== 'width') return { ...strip, [handle]: pixel };
  const { x, y } = normalOf(strip);
  return { ...strip, halfWidth: Math.max(1, Math.abs((pixel.x - strip.from.x) * x + (pixel.y - strip.from.y) * y)) };
}

export function polygonOf(pixels: readonly Point[]): string {
  return pixels.map(({ x, y }) => `${x.toFixed(1)},${y.toFixed(1)}`).join(' ');
}

export function pixelOf({ clientX, clientY, currentTarget }: PointerEvent<SVGElement>): Point {
  const { left, top } = (currentTarget.ownerSVGElement ?? currentTarget).getBoundingClientRect();
  return { x: clientX - left, y: clientY - top };
}

interface Props {
  readonly strip: Strip;
  /** Whether the server has yet to draw the belt where it was last let go. */
  readonly pending: boolean;
  readonly onDrop: (strip: Strip, handle: Handle) => void;
}

/** For the pointer alone: the belt's fields do the same from the keyboard. */
export function BeltHandles({ strip: given, pending, onDrop }: Props): ReactNode {
  const [drag, setDrag] = useState<{ strip: Strip; held: boolean }>();
  if (drag && !drag.held && !pending) setDrag(undefined);
  const strip = drag?.strip ?? given;
  const { from, to } = strip;
  const middle = { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
  const corners = [beside(from, strip, 1), beside(to, strip, 1), beside(to, strip, -1), beside(from, strip, -1)];
  const handles = [
    { handle: 'width', at: beside(middle, strip, 1), label: '' },
    { handle: 'from', at: from, label: 'From' },
    { handle: 'to', at: to, label: 'To' },
  ] as const;

  return (
    <g className="stroke-accent">
      {drag && <polygon points={polygonOf(corners)} fill="none" strokeDasharray="5 4" />}
      <line x1={from.x} y1={from.y} x2={to.x} y2={to.y} strokeDasharray="2 5" />
      {handles.map(({ handle, at, label }) => (
        <g
          key={handle}
          transform={`translate(${at.x} ${at.y})`}
          className="cursor-grab touch-none active:cursor-grabbing"
          onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
          onPointerMove={(event) => {
            if (!event.currentTarget.hasPointerCapture(event.pointerId)) return;
            setDrag({ strip: dragged(strip, handle, pixelOf(event)), held: true });
          }}
          onPointerUp={() => {
            if (!drag?.held) return;
            setDrag({ strip, held: false });
            onDrop(strip, handle);
          }}
          onPointerCancel={() => setDrag(undefined)}
        >
          <circle r={16} fill="transparent" stroke="none" />
          <rect x={-6} y={-6} width={12} height={12} rx={label ? 6 : 2} strokeWidth={2} className="fill-surface" />
          <text
            y={-12}
            textAnchor="middle"
            strokeWidth={4}
            paintOrder="stroke"
            className="fill-ink stroke-page text-xs font-medium"
          >
            {label}
          </text>
        </g>
      ))}
    </g>
  );
}
