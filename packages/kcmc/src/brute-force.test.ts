import { expect, test } from 'vitest';
import { allowedMoves, type Case, randomCase } from './fixtures/cases.ts';
import { expectSound } from './fixtures/expect-sound.ts';
import { countFillable, relocate } from './index.ts';

/** Tries every set of moves. */
function bruteForce(problem: Case, objective: 'total' | 'max') {
  const choices = Object.values(Object.groupBy(allowedMoves(problem), ({ target }) => target));
  let best = { filled: 0, longest: 0, total: 0 };
  const extend = (target: number, moved: number, filled: number, longest: number, total: number) => {
    if (target === choices.length) {
      const loss = best.filled - filled || (objective === 'max' && longest - best.longest) || total - best.total;
      if (loss < 0) best = { filled, longest, total };
      return;
    }
    extend(target + 1, moved, filled, longest, total);
    for (const { mobile, metres } of choices[target]!) {
      if (moved & (1 << mobile)) continue;
      extend(target + 1, moved | (1 << mobile), filled + 1, Math.max(longest, metres), total + metres);
    }
  };
  extend(0, 0, 0, 0, 0);
  return best;
}

test.each(['total', 'max'] as const)('no set of moves beats the %s relocation', (objective) => {
  for (let seed = 0; seed < 2000; seed++) {
    const problem = randomCase(seed, 7);
    const best = bruteForce(problem, objective);
    const relocation = relocate(problem.barriers, problem.mobiles, objective);

    expectSound(problem, relocation);
    expect(relocation.moves.length, `seed ${seed}`).toBe(best.filled);
    expect(countFillable(problem.barriers, problem.mobiles), `seed ${seed}`).toBe(best.filled);
    expect(Math.abs(relocation.totalDistance - best.total), `seed ${seed}`).toBeLessThanOrEqual(1e-10 * best.total);
    if (objective === 'max') expect(relocation.maxDistance, `seed ${seed}`).toBe(best.longest);
  }
});
