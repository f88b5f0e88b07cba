import { type ReactNode, useMemo } from 'react';
import type { Point } from '@/api/documents.ts';
import type { ImportOptions } from '@/generated/graphql.ts';
import { countOf, formatMetres, formatNumber } from '@/text/numbers.ts';
import { useElementWidth } from '@/ui/use-element-width.ts';
import type { Correct, Preview } from '../preview.ts';
import { BeltHandles, type Handle, polygonOf, type Strip } from './belt-handles.tsx';
import { Graticule } from './graticule.tsx';
import type { MapPoint, PointKind } from './point-kinds.ts';
import { PointsLayer, PointsLegend } from './points-layer.tsx';
import { fitProjection, formatEnd } from './projection.ts';

const HEIGHT = 380;
const KINDS: Partial<Record<string, PointKind>> = { sensor: 'sensor', mobile: 'mobile', 'outside-belt': 'outside' };

/** An outline starts at a corner and is halfway round at the opposite one. A long side has points between. */
function stripOf(outline: readonly Point[]): Strip {
  const half = outline.length / 2;
  const [start, opposite] = [outline[0], outline[half]];
  const offDiagonal = outline
    .slice(0, half)
    .map(({ x, y }) => Math.abs((x - start.x) * (opposite.y - start.y) - (y - start.y) * (opposite.x - start.x)));
  const corner = offDiagonal.indexOf(Math.max(...offDiagonal));
  const [second, fourth] = [outline[corner], outline[half + corner]];
  const between = (a: Point, b: Point): Point => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });
  return {
    from: between(start, fourth),
    to: between(second, opposite),
    halfWidth: Math.hypot(start.x - fourth.x, start.y - fourth.y) / 2,
  };
}

interface Props {
  readonly preview: Preview;
  readonly options: ImportOptions;
  readonly correct: Correct;
  readonly pending: boolean;
}

/** The file's points in its own coordinates, with the belt over them. */
export function ImportMap({ preview, options, correct, pending }: Props): ReactNode {
  const { outline, pointCount, settings } = preview;
  const degrees = preview.coordinates === 'degrees';
  const [measure, width] = useElementWidth();
  const size = useMemo(() => ({ width: Math.max(width, 200), height: HEIGHT }), [width]);
  const points = useMemo(
    () => preview.points.map(({ status, ...point }): MapPoint => ({ ...point, kind: KINDS[status] ?? 'filtered' })),
    [preview],
  );
  const projection = useMemo(
    () => fitProjection([...points, ...(outline ?? [])], degrees, size),
    [points, outline, degrees, size],
  );
  const pixels = outline?.map(projection.toPixel);
  const movable = pixels && options.from && options.to;

  function place(strip: Strip, handle: Handle): void {
    if (handle === 'width')
      correct({ width: Number((2 * strip.halfWidth * projection.metresPerPixel).toPrecision(3)) });
    else correct({ [handle]: formatEnd(projection.toPoint(strip[handle]), degrees, projection) });
  }

  const shown = `${points.length < pointCount ? `${formatNumber(points.length)} of ` : ''}${countOf(pointCount, 'point')}`;
  const belt = settings && `The belt is ${formatMetres(settings.length)} × ${formatMetres(settings.width)}.`;
  return (
    <div className="overflow-hidden rounded-lg border bg-surface">
      <div ref={measure} className="bg-page">
        <svg role="img" aria-label={`Map of ${shown}`} width="100%" height={HEIGHT} className="select-none">
          <Graticule {...{ projection, degrees, size }} />
          {pixels && <polygon points={polygonOf(pixels)} className="fill-accent/10 stroke-accent" />}
          <PointsLayer {...{ points, projection, size }} />
          {movable && <BeltHandles strip={stripOf(pixels)} pending={pending} onDrop={place} />}
        </svg>
      </div>
      <ul className="flex flex-wrap gap-x-4 gap-y-1 border-t px-4 py-2 text-xs">
        <PointsLegend points={points} />
        <li className="ml-auto text-muted">
          {shown}. {belt} {movable && 'Drag its ends or its side.'}
        </li>
      </ul>
    </div>
  );
}
