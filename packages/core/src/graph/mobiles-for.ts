/** The share of a mobile's diameter by which discs may miss and still touch. It keeps tangent discs touching. */
export const TOUCH_TOLERANCE = 1e-9;

/** How many mobiles close a gap of this many metres: the paper's equation (1), with a mobile spanning its diameter. */
export function mobilesFor(gap: number, mobileRadius: number): number {
  const mobiles = Math.ceil(gap / (2 * mobileRadius) - TOUCH_TOLERANCE);
  return mobiles > 0 ? mobiles : 0;
}

/** Every part measures with this, so all agree to the last bit. `Math.hypot` is slower and rounds differently. */
export function distance(dx: number, dy: number): number {
  return Math.sqrt(dx * dx + dy * dy);
}

/** Metres between two rims; negative when the discs overlap. Summing the radii first keeps it exactly symmetric. */
export function gapBetween(dx: number, dy: number, radius: number, otherRadius: number): number {
  return distance(dx, dy) - (radius + otherRadius);
}
