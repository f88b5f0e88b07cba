import type { ReactNode } from 'react';
import type { Size } from '@/belt/camera.ts';
import { type Projection, roundValues, wrapLongitude } from './projection.ts';

function withHemisphere(degrees: number, [positive, negative]: string): string {
  return `${Number(Math.abs(degrees).toFixed(8))}°${degrees > 0 ? positive : degrees < 0 ? negative : ''}`;
}

const plain = (value: number): string => value.toLocaleString('en-US', { maximumFractionDigits: 8 });

interface Props {
  readonly projection: Projection;
  readonly degrees: boolean;
  readonly size: Size;
}

/** Grid lines in the file's own coordinates, by which a planner knows the place. */
export function Graticule({ projection: { toPixel, toPoint }, degrees, size: { width, height } }: Props): ReactNode {
  const [low, high] = [toPoint({ x: 40, y: height - 24 }), toPoint({ x: width - 56, y: 16 })];
  return (
    <g className="fill-muted text-[11px] tabular-nums">
      {roundValues(low.x, high.x, width / 90).map((x) => (
        <g key={`x${x}`} transform={`translate(${toPixel({ x, y: 0 }).x})`}>
          <line y2={height} className="stroke-line" />
          <text x={4} y={height - 6}>
            {degrees ? withHemisphere(wrapLongitude(x), 'EW') : plain(x)}
          </text>
        </g>
      ))}
      {roundValues(low.y, high.y, height / 60).map((y) => (
        <g key={`y${y}`} transform={`translate(0 ${toPixel({ x: 0, y }).y})`}>
          <line x2={width} className="stroke-line" />
          <text x={6} y={-4}>
            {degrees ? withHemisphere(y, 'NS') : plain(y)}
          </text>
        </g>
      ))}
    </g>
  );
}
