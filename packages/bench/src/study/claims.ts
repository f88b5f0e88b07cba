import { type ByExperiment, type Contender, type Decoder, DECODERS } from './experiments.ts';
import type { Findings } from './findings.ts';
import { percent, ratio, table } from './markdown.ts';

interface Claim {
  readonly claim: string;
  /** What must be true for it to hold. */
  readonly rule: string;
  /** Null where this decoder was not put to the test. */
  readonly judge: (study: ByExperiment<Findings>, decoder: Decoder) => Verdict | null;
}

interface Verdict {
  readonly held: boolean;
  readonly evidence: string;
}

const RSMN = 'rsmn-ilp/paper';
const NEAR = 0.05;

const CLAIMS: readonly Claim[] = [
  {
    claim: 'PGSA finds better best, worst and mean plans than GSA',
    rule: 'more wins than losses in each, and p < 0.05 on the means',
    judge({ grid }, decoder) {
      const [pgsa, gsa] = [`pgsa/${decoder}`, `gsa/${decoder}`] as const;
      const tallies = (['best', 'worst', 'mean'] as const).map((name) => ({ name, ...grid.tally(pgsa, gsa, name) }));
      const { p, firstIsBetter } = grid.test(pgsa, gsa);
      const scores = tallies.map(({ name, wins, ties, losses }) => `${name} ${wins}–${ties}–${losses}`);
      return {
        held: firstIsBetter && tallies.every(({ wins, losses }) => wins > losses),
        evidence: `${scores.join(', ')}; ${showP(p)}`,
      };
    },
  },
  {
    claim: 'PGSA converges in fewer iterations than GSA',
    rule: 'a lower mean iteration of the last gain',
    judge({ grid }, decoder) {
      const [pgsa, gsa] = (['pgsa', 'gsa'] as const).map((id) => grid.mean(`${id}/${decoder}`, 'meanBestIteration'));
      return { held: pgsa < gsa, evidence: `${pgsa.toFixed(1)} against ${gsa.toFixed(1)}` };
    },
  },
  {
    claim: 'The PSO terms improve the search',
    rule: 'better than without them, at p < 0.05',
    judge: ({ grid }, decoder) => (decoder === 'paper' ? beats(grid, 'pgsa/paper', 'pgsa/paper, no PSO terms') : null),
  },
  {
    claim: 'Boundary mutation improves the search',
    rule: 'better than without it, at p < 0.05',
    judge: ({ grid }, decoder) => (decoder === 'paper' ? beats(grid, 'pgsa/paper', 'pgsa/paper, no mutation') : null),
  },
  {
    claim: "PGSA's plans are close to RSMN's optimum, and sometimes equal",
    rule: `mean gaps under ${100 * NEAR}% in experiments 2 and 3, and a hit`,
    judge({ barriers, sensors }, decoder) {
      const [byK, byN] = [barriers, sensors].map((findings) => findings.overall(`pgsa/${decoder}`));
      const hits = byK.optimal + byN.optimal;
      return {
        held: Math.max(byK.meanGap!, byN.meanGap!) < NEAR && hits > 0,
        evidence: `${percent(byK.meanGap!)} and ${percent(byN.meanGap!)}; ${hits} of ${byK.runs + byN.runs} runs optimal`,
      };
    },
  },
  {
    claim: 'As k grows, PGSA outruns RSMN',
    rule: 'its time grows less, and is lower at the largest k',
    judge: ({ barriers }, decoder) => outruns(barriers, `pgsa/${decoder}`),
  },
  {
    claim: 'As n grows, PGSA outruns RSMN',
    rule: 'its time grows less, and is lower at the largest n',
    judge: ({ sensors }, decoder) => outruns(sensors, `pgsa/${decoder}`),
  },
  {
    claim: 'Below 80 sensors, PGSA is slower than RSMN',
    rule: 'at every such n',
    judge({ sensors }, decoder) {
      const few = sensors.scenarios.filter(({ sensorCount }) => sensorCount < 80);
      const shares = few.map((scenario) => sensors.ms(`pgsa/${decoder}`, scenario) / sensors.ms(RSMN, scenario));
      return { held: shares.every((share) => share > 1), evidence: `${shares.map(ratio).join(' and ')} its time` };
    },
  },
  {
    claim: "PGSA's time hardly depends on n",
    rule: 'it less than doubles from the least n to the largest',
    judge({ sensors }, decoder) {
      const growth = growthOf(sensors, `pgsa/${decoder}`);
      return { held: growth < 2, evidence: `it grows ${ratio(growth)}` };
    },
  },
  {
    claim: 'Large networks need a heuristic',
    rule: 'PGSA is faster than `exact` at the largest n',
    judge({ sensors }, decoder) {
      const largest = sensors.scenarios.at(-1)!;
      const share = sensors.ms(`pgsa/${decoder}`, largest) / sensors.ms('exact', largest);
      return { held: share < 1, evidence: `${ratio(share)} its time` };
    },
  },
];

export function claimsTable(study: ByExperiment<Findings>): string {
  const show = (verdict: Verdict | null): string =>
    verdict ? `**${verdict.held ? 'Held' : 'Did not hold'}**: ${verdict.evidence}` : 'not tested';
  return table(
    ["the paper's claim", 'our test of it', ...DECODERS.map((decoder) => `\`${decoder}\` decoder`)],
    CLAIMS.map(({ claim, rule, judge }) => [claim, rule, ...DECODERS.map((decoder) => show(judge(study, decoder)))]),
  );
}

function beats(findings: Findings, first: Contender, second: Contender): Verdict {
  const { wins, ties, losses } = findings.tally(first, second, 'mean');
  const { p, firstIsBetter } = findings.test(first, second);
  return { held: firstIsBetter, evidence: `mean ${wins}–${ties}–${losses}; ${showP(p)}` };
}

function outruns(findings: Findings, pgsa: Contender): Verdict {
  const largest = findings.scenarios.at(-1)!;
  const [own, rival] = [growthOf(findings, pgsa), growthOf(findings, RSMN)];
  const share = findings.ms(pgsa, largest) / findings.ms(RSMN, largest);
  return {
    held: own < rival && share < 1,
    evidence: `it grows ${ratio(own)} against ${ratio(rival)}, and ends at ${ratio(share)} RSMN's time`,
  };
}

function growthOf(findings: Findings, contender: Contender): number {
  return findings.ms(contender, findings.scenarios.at(-1)!) / findings.ms(contender, findings.scenarios[0]);
}

function showP(p: number): string {
  return p < 0.001 ? 'p < 0.001' : `p = ${p.toFixed(3)}`;
}
