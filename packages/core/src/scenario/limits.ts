export const LIMITS = {
  sensors: 2_000_000,
  mobiles: 2_000_000,
  k: 10_000,
  /** k × directWeight, which bounds the number of targets in an optimal plan. */
  directMobiles: 10_000_000,
  /** Any length or coordinate, in metres. Squared distances stay far from overflow. */
  metres: 1e15,
  /** Characters in an id or a name. */
  text: 256,
} as const;
