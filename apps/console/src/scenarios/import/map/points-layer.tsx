import { type ReactNode, useMemo, useState } from 'react';
import type { Point } from '@/api/documents.ts';
import type { Size } from '@/belt/camera.ts';
import { pixelOf } from './belt-handles.tsx';
import { type MapPoint, pathOf, POINT_KINDS, type PointKind } from './point-kinds.ts';
import type { Projection } from './projection.ts';

const KINDS = Object.keys(POINT_KINDS) as PointKind[];
const REACH_PIXELS = 12;

function Marks({ kind, pixels }: { readonly kind: PointKind; readonly pixels: readonly Point[] }): ReactNode {
  const { fill, stroke } = POINT_KINDS[kind];
  return <path d={pathOf(kind, pixels)} {...{ fill, stroke }} strokeWidth={1.25} />;
}

interface Props {
  readonly points: readonly MapPoint[];
  readonly projection: Projection;
  readonly size: Size;
}

/** The file's points, each named when the pointer comes near. */
export function PointsLayer({ points, projection, size }: Props): ReactNode {
  const placed = useMemo(
    () => points.map((point) => ({ ...point, ...projection.toPixel(point) })),
    [points, projection],
  );
  const marks = useMemo(
    () => KINDS.map((kind) => <Marks key={kind} kind={kind} pixels={placed.filter((point) => point.kind === kind)} />),
    [placed],
  );
  const [pointer, setPointer] = useState<Point>();
  const away = ({ x, y }: Point): number => (pointer ? Math.hypot(x - pointer.x, y - pointer.y) : Infinity);
  const near = placed
    .filter((point) => away(point) < REACH_PIXELS)
    .sort((a, b) => away(a) - away(b) || KINDS.indexOf(b.kind) - KINDS.indexOf(a.kind))
    .at(0);
  const side = near && near.x > size.width / 2 ? -1 : 1;
  return (
    <g onPointerMove={(event) => setPointer(pixelOf(event))} onPointerLeave={() => setPointer(undefined)}>
      <rect {...size} fill="transparent" />
      {marks}
      {near && (
        <g transform={`translate(${near.x} ${near.y})`} className="pointer-events-none">
          <circle r={7} fill="none" strokeWidth={1.5} className="stroke-ink" />
          <text
            x={12 * side}
            y={4}
            textAnchor={side > 0 ? 'start' : 'end'}
            strokeWidth={5}
            strokeLinejoin="round"
            paintOrder="stroke"
            className="fill-ink stroke-page text-xs font-medium"
          >
            {near.id} · {POINT_KINDS[near.kind].label}
          </text>
        </g>
      )}
    </g>
  );
}

export function PointsLegend({ points }: Pick<Props, 'points'>): ReactNode {
  return KINDS.toReversed()
    .filter((kind) => points.some((point) => point.kind === kind))
    .map((kind) => (
      <li key={kind} className="flex items-center gap-1">
        <svg aria-hidden width={12} height={12}>
          <Marks kind={kind} pixels={[{ x: 6, y: 6 }]} />
        </svg>
        {POINT_KINDS[kind].label}
      </li>
    ));
}
