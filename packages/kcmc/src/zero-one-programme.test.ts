import loadHighs from 'highs';
import { expect, test } from 'vitest';
import { type AllowedMove, randomCase } from './fixtures/cases.ts';
import { expectBest } from './fixtures/expect-best.ts';

const highs = await loadHighs();

/** The paper's programme (section 4.8), with its "every target" widened to "as many as can be". */
function solveProgramme(moves: AllowedMove[]): AllowedMove[] {
  if (moves.length === 0) return [];
  const name = ({ target, mobile }: AllowedMove) => `t${target}m${mobile}`;
  const sum = (terms: AllowedMove[]) => terms.map(name).join(' + ');
  const atMostOnce = (['target', 'mobile'] as const)
    .flatMap((side) => Object.values(Object.groupBy(moves, (move) => move[side])))
    .map((group) => `${sum(group!)} <= 1`);
  const solve = (objective: string, rows: string[]) => {
    const text = [objective, 'Subject To', ...rows, 'Binary', ...moves.map(name), 'End'].join('\n');
    const solution = highs.solve(text, { output_flag: false, mip_rel_gap: 0 });
    expect(solution.Status).toBe('Optimal');
    return moves.filter((move) => solution.Columns[name(move)].Primal > 0.5);
  };

  const filled = solve(`Maximize\n${sum(moves)}`, atMostOnce).length;
  // HiGHS's tolerances are absolute, so it gets large costs whatever the case's scale.
  const unit = Math.max(...moves.map(({ metres }) => metres)) / 1e9 || 1;
  const cost = moves.map((move) => `${(move.metres / unit).toFixed(12)} ${name(move)}`).join(' + ');
  return solve(`Minimize\n${cost}`, [...atMostOnce, `${sum(moves)} = ${filled}`]);
}

test('both objectives equal the 0-1 programme solved by HiGHS', () => {
  for (let seed = 0; seed < 80; seed++) expectBest(randomCase(seed, 24), solveProgramme, `seed ${seed}`);
});
