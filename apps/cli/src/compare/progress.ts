import { formatCount } from '@cordon/core';

const BAR_WIDTH = 30;

/** A terminal gets a bar that is redrawn; a log gets a line for each quarter. */
export function progressBar(): (finished: number, total: number) => void {
  const startedAt = performance.now();
  return (finished, total) => {
    const bar = '#'.repeat(Math.floor((finished / total) * BAR_WIDTH)).padEnd(BAR_WIDTH, '-');
    const secondsLeft = Math.ceil(((performance.now() - startedAt) / 1000) * (total / finished - 1));
    const left = finished > 0 && finished < total ? `, about ${secondsLeft} s left` : '';
    const line = `[${bar}] ${formatCount(finished)} of ${formatCount(total)} runs${left}`;
    const quarterOf = (runs: number): number => Math.floor((4 * runs) / total);
    if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${finished < total ? line : ''}`);
    else if (finished > 0 && quarterOf(finished) > quarterOf(finished - 1)) process.stderr.write(`${line}\n`);
  };
}
