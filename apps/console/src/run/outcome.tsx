import type { ReactNode } from 'react';
import type { ResultDocument, TraceEntry } from '@/api/documents.ts';
import { countOf, formatDuration } from '@/text/numbers.ts';
import { Notice } from '@/ui/notice.tsx';
import type { Run } from './run-query.ts';
import { useSolver } from './solvers.ts';
import { describeRelocation, verdictOf } from './verdict.ts';

function Waiting({ solver }: Pick<Run, 'solver'>): ReactNode {
  return useSolver(solver)?.workers === 0 ? (
    <Notice tone="warn" title="Waiting for a worker">
      No worker has the solver {solver} now. Start one with cordon worker, and this run will go ahead.
    </Notice>
  ) : (
    <Notice title="Waiting for a worker">This page follows the run by itself.</Notice>
  );
}

interface Props {
  readonly run: Run;
  readonly result: ResultDocument | undefined;
}

function Verdict({ run, result }: Props): ReactNode {
  const { words, tone } = verdictOf(run);
  const barriers = countOf(run.scenarioVersion.k, 'barrier');
  const time = `${formatDuration(run.solveMs)}${run.selfReported ? ', as reported' : ''}`;
  const relocation = result?.relocation;
  return (
    <Notice tone={tone === 'good' && relocation?.unfilled ? 'warn' : tone}>
      <p className="text-base leading-5 font-semibold">{words}</p>
      <p className="mt-1">
        {run.mobileCount === null
          ? `There are too few usable sensors for ${barriers}. Ask for fewer, or allow barriers of mobiles alone.`
          : `For ${barriers}, found in ${time}.`}{' '}
        {relocation && run.mobileCount !== 0 && describeRelocation(relocation)}
      </p>
    </Notice>
  );
}

/** Where a run stands, in words. */
export function Outcome({ run, result }: Props): ReactNode {
  switch (run.state) {
    case 'QUEUED':
      return <Waiting solver={run.solver} />;
    case 'RUNNING': {
      const best = (run.trace as TraceEntry[]).at(-1)?.best;
      return (
        <Notice tone="accent" title={`Solving on ${run.worker}`}>
          {best === undefined ? 'There is no plan yet.' : `The best plan so far needs ${countOf(best, 'mobile')}.`}
        </Notice>
      );
    }
    case 'CANCELLED':
      return <Notice title="This run was cancelled">It has no plan. A rerun starts it afresh.</Notice>;
    case 'FAILED':
      return (
        <Notice tone="bad" title={run.declined ? 'The solver declined this scenario' : 'This run failed'}>
          {run.failure}
        </Notice>
      );
    case 'SUCCEEDED':
      return <Verdict {...{ run, result }} />;
  }
}
