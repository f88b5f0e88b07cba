import Link from 'next/link';
import type { ReactNode } from 'react';
import { routes } from '@/address/routes.ts';
import { countOf, formatDuration, formatNumber } from '@/text/numbers.ts';
import { formatDateTime } from '@/text/times.ts';
import { Card } from '@/ui/card.tsx';
import { Facts } from '@/ui/facts.tsx';
import { SolverName } from '@/ui/solver-name.tsx';
import { listParams } from './params.ts';
import type { Run } from './run-query.ts';
import { OBJECTIVES } from './verdict.ts';

function linkTo(href: string, text: string): ReactNode {
  return (
    <Link className="link" href={href}>
      {text}
    </Link>
  );
}

/** All that it takes to make this run again. */
export function Provenance({ run }: { readonly run: Run }): ReactNode {
  const { scenario, scenarioVersion: version, experiment, rerunOf, createdAt, startedAt, finishedAt } = run;
  const facts: Record<string, ReactNode> = {
    Scenario: linkTo(
      routes.scenario(scenario.id, { version: String(version.number) }),
      `${scenario.name}, version ${version.number}`,
    ),
    Experiment: experiment && linkTo(routes.experiment(experiment.id), experiment.name),
    'Rerun of': rerunOf && linkTo(routes.run(rerunOf.id), 'An earlier run'),
    Solver: <SolverName id={run.solver} label={`${run.solver} ${run.solverVersion}`} />,
    Parameters: listParams(run.params as object) || 'None',
    Seed: String(run.seed),
    'Time limit': run.timeLimitSeconds && formatDuration(run.timeLimitSeconds * 1000),
    'Mobiles sent for': version.mobileCount > 0 && OBJECTIVES[run.relocate],
    Evaluations: run.evaluations && formatNumber(run.evaluations),
    Iterations:
      run.iterations &&
      formatNumber(run.iterations) +
        (run.bestIteration === null ? '' : `, the best at ${formatNumber(run.bestIteration)}`),
    Started: `${formatDateTime(createdAt)}${run.createdBy ? `, by ${run.createdBy.name}` : ''}`,
    'In the queue': startedAt && formatDuration(Math.max(0, Date.parse(startedAt) - Date.parse(createdAt))),
    Ended: finishedAt && formatDateTime(finishedAt),
    Worker: run.worker,
    'Workers lost': run.crashes > 0 && `${countOf(run.crashes, 'worker')} stopped while solving it`,
    'Cordon version': run.cordonVersion,
  };
  return (
    <Card title="Provenance">
      <Facts items={Object.entries(facts).flatMap(([label, value]) => (value ? [{ label, value }] : []))} />
    </Card>
  );
}
