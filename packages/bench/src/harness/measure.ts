export interface Timed<Value> {
  readonly ms: number;
  readonly value: Value;
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The median wall time of `repeats` calls, after `warmUps` that are not counted. */
export async function timed<Value>(
  work: () => Value | Promise<Value>,
  { repeats = 1, warmUps = 0 } = {},
): Promise<Timed<Value>> {
  const times: number[] = [];
  let value!: Value;
  for (let round = -warmUps; round < repeats; round++) {
    const start = performance.now();
    value = await work();
    if (round >= 0) times.push(performance.now() - start);
  }
  return { ms: median(times), value };
}

/** This process's greatest resident size so far. */
export function peakMemoryMb(): number {
  return process.resourceUsage().maxRSS / 1024;
}

export function checkAgreement(subject: string, ours: number, theirs: number, relativeTolerance = 0): void {
  if (Math.abs(ours - theirs) <= relativeTolerance * Math.abs(theirs)) return;
  throw new Error(`${subject}: Cordon answers ${ours}, but the peer answers ${theirs}.`);
}
