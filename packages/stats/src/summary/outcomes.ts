import type { Entry } from '../grouping/contests.ts';
import type { OutcomeCounts } from '../model/comparison.ts';

export function countOutcomes(entries: readonly Entry[]): OutcomeCounts {
  const counts = {
    runs: 0,
    solved: 0,
    infeasible: 0,
    failed: 0,
    declined: 0,
    cancelled: 0,
    optimal: 0,
    selfReported: 0,
  };
  let attempts = 0;
  for (const entry of entries) {
    attempts += entry.attempts.length;
    for (const { outcome, mobileCount, lowerBound, selfReported } of entry.runs) {
      counts.runs++;
      counts[outcome]++;
      if (outcome === 'solved' && mobileCount === lowerBound) counts.optimal++;
      if (selfReported) counts.selfReported++;
    }
  }
  return { ...counts, optimalRate: attempts > 0 ? counts.optimal / attempts : null };
}
