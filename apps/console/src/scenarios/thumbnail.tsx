import type { ReactNode } from 'react';
import { clamp } from '@/belt/camera.ts';
import type { ScenarioCardFragment } from '@/generated/graphql.ts';

const [WIDTH, HEIGHT, MARGIN] = [320, 112, 14];
const LEAST_SIDE = 32;

/** The belt's shape and a sample of its sensors. A very thin belt is widened until they can be seen. */
export function Thumbnail({ version }: { readonly version: ScenarioCardFragment['version'] }): ReactNode {
  const { thumbnail, meanRadius } = version;
  const scale = Math.min((WIDTH - 2 * MARGIN) / version.length, (HEIGHT - 2 * MARGIN) / version.width);
  const [width, height] = [version.length, version.width].map((metres) => Math.max(LEAST_SIDE, metres * scale));
  let dots = '';
  for (let index = 0; index < thumbnail.length; index += 2) {
    const [along, across] = [thumbnail[index] / 1000, thumbnail[index + 1] / 1000];
    dots += `M${(along * width).toFixed(1)} ${((1 - across) * height).toFixed(1)}h0`;
  }
  return (
    <svg aria-hidden viewBox={`0 0 ${WIDTH} ${HEIGHT}`} className="w-full bg-sunken">
      <svg x={(WIDTH - width) / 2} y={(HEIGHT - height) / 2} {...{ width, height }} strokeLinecap="round">
        <rect {...{ width, height }} className="fill-surface stroke-line-strong" />
        <path d={dots} strokeWidth={clamp(2 * (meanRadius ?? 0) * scale, 0, 80)} className="stroke-accent/15" />
        <path d={dots} strokeWidth={2.5} className="stroke-accent" />
      </svg>
    </svg>
  );
}
