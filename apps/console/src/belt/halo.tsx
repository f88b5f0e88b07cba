import type { ReactNode } from 'react';
import type { Point } from '@/api/documents.ts';
import type { Camera } from './camera.ts';

interface Props {
  readonly at: Point & { readonly radius?: number };
  readonly camera: Camera;
  readonly colour: string;
}

/** Rings a thing and its disc. It lies over the canvas, so hovering never repaints the belt. */
export function Halo({ at, camera, colour }: Props): ReactNode {
  const centre = { cx: camera.pixelX(at.x), cy: camera.pixelY(at.y) };
  return (
    <svg aria-hidden className="pointer-events-none absolute inset-0 size-full" stroke={colour} strokeWidth={1.5}>
      {at.radius && <circle {...centre} r={at.radius * camera.scale} fill={colour} fillOpacity={0.08} />}
      <circle {...centre} r={6} fill="none" />
    </svg>
  );
}
