/** One measured figure, and what it is held to. */
export interface Row {
  readonly work: string;
  /** Cordon's own measurement, with its unit. */
  readonly ours: string;
  /** What it is set beside, with that measurement from the same run. */
  readonly peer: string;
  /** The ratio, or whatever else the target is stated in. */
  readonly figure: string;
  readonly target: string;
  /** Null when there is no target, or the peer is missing. */
  readonly met: boolean | null;
}

/** A benchmark. It runs in a process of its own, and throws when answers disagree. */
export interface Line {
  readonly id: string;
  readonly run: () => Row[] | Promise<Row[]>;
}

export interface Timing {
  readonly name: string;
  /** Null when the peer is not installed. */
  readonly ms: number | null;
}

export function formatMs(ms: number): string {
  return ms < 1000 ? `${Number(ms.toPrecision(3))} ms` : `${Number((ms / 1000).toPrecision(3))} s`;
}

function formatRatio(ratio: number): string {
  return `${Number(ratio.toPrecision(3))}×`;
}

/** How many times faster than the peer we are, against a least ratio if there is one. */
export function speedUpRow(work: string, oursMs: number, peer: Timing, least?: number): Row {
  const row = { work, ours: formatMs(oursMs), target: least === undefined ? '' : `≥ ${least}×` };
  if (peer.ms === null) return { ...row, peer: `${peer.name}: missing`, figure: '', met: null };
  const ratio = peer.ms / oursMs;
  return {
    ...row,
    peer: `${peer.name}: ${formatMs(peer.ms)}`,
    figure: `${formatRatio(ratio)} as fast`,
    met: least === undefined ? null : ratio >= least,
  };
}

/** How many times the baseline's time we take, against a greatest ratio if there is one. */
export function costRow(work: string, oursMs: number, baseline: Timing & { ms: number }, most?: number): Row {
  const ratio = oursMs / baseline.ms;
  return {
    work,
    ours: formatMs(oursMs),
    peer: `${baseline.name}: ${formatMs(baseline.ms)}`,
    figure: `${formatRatio(ratio)} the time`,
    target: most === undefined ? '' : `≤ ${most}×`,
    met: most === undefined ? null : ratio <= most,
  };
}

export function memoryRow(work: string, ms: number, peakMb: number, mostMb: number): Row {
  return {
    work,
    ours: formatMs(ms),
    peer: '',
    figure: `${Math.round(peakMb)} MB at peak`,
    target: `< ${mostMb} MB`,
    met: peakMb < mostMb,
  };
}
