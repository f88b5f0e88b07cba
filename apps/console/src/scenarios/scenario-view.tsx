import { useQuery } from '@apollo/client/react';
import { GitFork, Pencil, Play } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { routes } from '@/address/routes.ts';
import { ShowQuery } from '@/api/show-query.tsx';
import { graphql } from '@/generated/gql.ts';
import { StartRunForm } from '@/run/start-run-form.tsx';
import { verdictOf } from '@/run/verdict.ts';
import { useCan } from '@/session/team.tsx';
import { ShareButton } from '@/share/share-button.tsx';
import { Badge } from '@/ui/badge.tsx';
import { Button, LinkButton } from '@/ui/button.tsx';
import { Card } from '@/ui/card.tsx';
import { Dialog } from '@/ui/dialog.tsx';
import { Page } from '@/ui/page.tsx';
import { QueryState } from '@/ui/states.tsx';
import { Tags } from '@/ui/tags.tsx';
import { AssessmentCharts, Headline, SettingsCard } from './assessment/findings.tsx';
import { Leaderboard } from './leaderboard.tsx';
import { RecentRuns } from './recent-runs.tsx';
import { ScenarioMenu } from './scenario-menu.tsx';
import { ScenarioNotices } from './scenario-notices.tsx';
import { type Scenario, ScenarioQuery } from './scenario-query.ts';
import { VersionBelt } from './version-belt.tsx';
import { Versions } from './versions.tsx';

// The first time, a large scenario takes a while to assess. The rest of the page does not wait for it.
const AssessmentQuery = graphql(`
  query VersionAssessment($id: ID!) {
    scenarioVersion(id: $id) {
      id
      assessment {
        ...Assessment
      }
    }
  }
`);

function Description({ scenario: { description, forkedFrom } }: { readonly scenario: Scenario }): ReactNode {
  return (
    <>
      {description && <p className="max-w-3xl wrap-break-word whitespace-pre-line">{description}</p>}
      {forkedFrom && (
        <p className="text-[13px] wrap-anywhere">
          <GitFork className="mr-1 inline size-3.5" />
          Forked from{' '}
          <Link className="link" href={routes.scenario(forkedFrom.scenario.id, { version: String(forkedFrom.number) })}>
            {forkedFrom.scenario.name}, version {forkedFrom.number}
          </Link>
        </p>
      )}
    </>
  );
}

function BestPlanCaption({ leader }: { readonly leader: Scenario['version']['leaderboard'][number] }): ReactNode {
  return (
    <>
      <Link className="link" href={routes.run(leader.bestRun.id)}>
        The best plan
      </Link>
      , by {leader.solver}: {verdictOf({ mobileCount: leader.best, lowerBound: leader.best - leader.gap }).words}
    </>
  );
}

export function ScenarioView({ scenario }: { readonly scenario: Scenario }): ReactNode {
  const { id, name, tags, team, version, latestVersion } = scenario;
  const [canEdit, canRun] = [useCan('EDIT_SCENARIOS'), useCan('RUN')];
  const variables = { id: version.id };
  const assessing = useQuery(AssessmentQuery, { variables, fetchPolicy: 'cache-first' });
  const assessment = assessing.data?.scenarioVersion.assessment;
  const leader = version.leaderboard.at(0);
  return (
    <Page
      title={name}
      trail={[{ label: 'Scenarios', href: routes.scenarios(team.id) }]}
      badges={
        <>
          <Badge>Version {version.number}</Badge>
          <Tags tags={tags} />
        </>
      }
      description={<Description scenario={scenario} />}
      actions={
        <>
          <ShowQuery query={ScenarioQuery} variables={{ id, version: version.number }} />
          <ScenarioMenu scenario={scenario} />
          <ShareButton subject={{ scenarioId: id }} />
          {canEdit && version.number === latestVersion && (
            <LinkButton icon={Pencil} href={routes.scenario(id, { edit: 'true' })}>
              Edit
            </LinkButton>
          )}
          {canRun && (
            <Dialog
              wide
              title="Start a run"
              description={`On ${name}, version ${version.number}.`}
              trigger={
                <Button variant="primary" icon={Play}>
                  Start a run
                </Button>
              }
            >
              <StartRunForm scenarioId={id} version={version} />
            </Dialog>
          )}
        </>
      }
    >
      <ScenarioNotices scenario={scenario} />
      <Headline {...{ version, assessment }} />
      <VersionBelt
        name={name}
        versionId={version.id}
        runId={leader?.bestRun.id}
        caption={leader && <BestPlanCaption leader={leader} />}
      />
      <div className="grid gap-5 lg:grid-cols-2 lg:*:last:odd:col-span-2">
        {assessment ? (
          <AssessmentCharts
            {...{ version, assessment }}
            actions={<ShowQuery small query={AssessmentQuery} variables={variables} />}
          />
        ) : (
          <Card title="Cost curve" className="min-h-96">
            <QueryState query={assessing} />
          </Card>
        )}
      </div>
      {scenario.runCount > 0 && <Leaderboard entries={version.leaderboard} />}
      <div className="grid items-start gap-5 lg:grid-cols-2">
        <RecentRuns scenario={scenario} />
        <div className="min-w-0 space-y-5">
          <SettingsCard version={version} />
          <Versions key={latestVersion} scenario={scenario} />
        </div>
      </div>
    </Page>
  );
}
