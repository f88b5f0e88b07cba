import { distance } from '../graph/mobiles-for.ts';
import { quote } from '../input-error.ts';
import type { Barrier, Relocation } from '../plan/result.ts';
import type { Scenario } from '../scenario/schema.ts';

/** Each way in which the fleet cannot make these moves, or their totals are misstated. */
export function* moveFaults(
  scenario: Scenario,
  barriers: readonly Barrier[],
  relocation: Relocation,
): Generator<string> {
  const mobileOf = new Map(scenario.mobiles?.map((mobile) => [mobile.id, mobile]));
  const moved = new Set<string>();
  const filled = barriers.map(({ targets }) => new Uint8Array(targets.length));
  let total = 0;
  let longest = 0;

  for (const [index, move] of relocation.moves.entries()) {
    const fault = (cause: string): string => `relocation.moves[${index}]: ${cause}`;
    const mobile = mobileOf.get(move.mobile);
    const target = barriers.at(move.barrier)?.targets.at(move.target);
    total += move.distance;
    longest = Math.max(longest, move.distance);
    if (!mobile) yield fault(`the scenario has no mobile ${quote(move.mobile)}.`);
    if (!target) yield fault(`barrier ${move.barrier} has no target ${move.target}.`);
    if (!mobile || !target) continue;

    if (moved.size === moved.add(mobile.id).size) yield fault(`mobile ${quote(mobile.id)} moves twice.`);
    if (filled[move.barrier][move.target]) yield fault('another mobile already fills this target.');
    filled[move.barrier][move.target] = 1;
    const metres = distance(target.x - mobile.x, target.y - mobile.y);
    if (!agree(metres, move.distance)) yield fault(`the distance is ${metres} m, not ${move.distance}.`);
    if (mobile.maxTravel !== undefined && metres > mobile.maxTravel && !agree(metres, mobile.maxTravel)) {
      yield fault(`${metres} m is beyond the maxTravel of ${quote(mobile.id)}, ${mobile.maxTravel} m.`);
    }
  }

  const unfilled = filled.reduce((sum, targets) => sum + targets.length, 0) - relocation.moves.length;
  if (relocation.unfilled !== unfilled)
    yield `relocation.unfilled: it is ${relocation.unfilled}, but the moves leave ${unfilled}.`;
  if (!agree(total, relocation.totalDistance))
    yield `relocation.totalDistance: it is ${relocation.totalDistance}, but the moves add up to ${total}.`;
  if (!agree(longest, relocation.maxDistance))
    yield `relocation.maxDistance: it is ${relocation.maxDistance}, but the longest move is ${longest}.`;
}

/** Equal but for rounding, which differs with the order of a sum and between programs. */
function agree(a: number, b: number): boolean {
  return Math.abs(a - b) <= 1e-9 * Math.max(a, b);
}
