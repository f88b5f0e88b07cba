import type { ReactNode } from 'react';
import type { ResultDocument, ScenarioDocument } from '@/api/documents.ts';
import { Belt } from '@/belt/belt.tsx';
import { graphql } from '@/generated/gql.ts';
import type { SharedScenarioFragment } from '@/generated/graphql.ts';
import { verdictOf } from '@/run/verdict.ts';
import { AssessmentCharts, Headline, SettingsCard } from './assessment/findings.tsx';
import { Leaderboard } from './leaderboard.tsx';

graphql(`
  fragment SharedScenario on ScenarioVersion {
    ...VersionFacts
    document
    bestResult
    assessment {
      ...Assessment
    }
    leaderboard {
      ...LeaderboardEntry
    }
  }
`);

interface Props {
  readonly name: string;
  readonly version: SharedScenarioFragment;
}

/** The sections of a scenario's page that the holder of a read-only link sees. */
export function SharedScenario({ name, version }: Props): ReactNode {
  const { assessment, leaderboard } = version;
  const plan = version.bestResult as ResultDocument | null;
  return (
    <>
      <Headline {...{ version, assessment }} />
      <Belt
        {...{ name, plan }}
        scenario={version.document as ScenarioDocument}
        addressKey="view"
        caption={plan ? `The best plan: ${verdictOf(plan).words}` : undefined}
      />
      <div className="grid gap-5 lg:grid-cols-2 lg:*:last:odd:col-span-2">
        <AssessmentCharts {...{ version, assessment }} />
        <SettingsCard version={version} />
      </div>
      {leaderboard.length > 0 && <Leaderboard entries={leaderboard} />}
    </>
  );
}
