import type { ReactNode } from 'react';
import type { Point } from '@/api/documents.ts';
import { formatBrief, formatMetres, formatNumber } from '@/text/numbers.ts';
import type { Camera } from './camera.ts';
import type { Picked } from './pick.ts';
import type { Scene } from './scene.ts';

const position = ({ x, y }: Point): string => `x ${formatNumber(x, 1)} m, y ${formatNumber(y, 1)} m`;
const between = (from: Point, to: Point): string => formatMetres(Math.hypot(to.x - from.x, to.y - from.y));

/** A heading, then a fact to a line. */
export function describe(picked: Picked, { minEnergy, relocated }: Scene): string[] {
  const barrier = picked.barrier === undefined ? undefined : `barrier ${picked.barrier + 1}`;
  const lines = (...facts: (string | false | undefined)[]): string[] =>
    facts.filter((fact) => typeof fact === 'string');
  switch (picked.kind) {
    case 'sensor': {
      const { id, radius, energy } = picked.at;
      return lines(
        `Sensor ${id}`,
        position(picked.at),
        `Radius ${formatMetres(radius)}${energy == null ? '' : `, energy ${formatBrief(energy)}`}`,
        picked.weak && `Too weak: the least usable energy is ${formatBrief(minEnergy)}`,
        barrier && `In ${barrier}`,
      );
    }
    case 'target': {
      const { mobile } = picked.at;
      return lines(
        `Target in ${barrier}`,
        position(picked.at),
        mobile ? `Filled by ${mobile.id}, from ${between(mobile, picked.at)} away` : relocated && 'No mobile fills it',
      );
    }
    case 'mobile':
      return lines(
        `Mobile ${picked.at.id}`,
        position(picked.at),
        picked.at.maxTravel != null && `Can travel ${formatMetres(picked.at.maxTravel)}`,
        picked.target ? `Moves ${between(picked.at, picked.target)} to ${barrier}` : relocated && 'Stays where it is',
      );
    case 'gap':
      return [`Gap in ${barrier}`, `${formatMetres(picked.metres)} that no stationary sensor covers`];
  }
}

interface Props {
  readonly picked: Picked;
  readonly scene: Scene;
  readonly camera: Camera;
}

/** A card beside the thing, on whichever side has more room. */
export function Details({ picked, scene, camera }: Props): ReactNode {
  const [heading, ...facts] = describe(picked, scene);
  const [x, y] = [camera.pixelX(picked.at.x), camera.pixelY(picked.at.y)];
  const { width, height } = camera.size;
  const place = {
    ...(x < width / 2 ? { left: x + 14 } : { right: width - x + 14 }),
    ...(y < height / 2 ? { top: y + 10 } : { bottom: height - y + 10 }),
  };
  return (
    <div style={place} className="floating pointer-events-none absolute z-10 max-w-64 px-2.5 py-2 text-xs leading-5">
      <p className="font-semibold wrap-anywhere">{heading}</p>
      {facts.map((fact) => (
        <p key={fact} className="wrap-anywhere text-muted">
          {fact}
        </p>
      ))}
    </div>
  );
}
