import { useApolloClient, useMutation } from '@apollo/client/react';
import { Ban, RotateCw, SlidersHorizontal } from 'lucide-react';
import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { routes } from '@/address/routes.ts';
import { useAction } from '@/api/use-action.ts';
import { DownloadMenu } from '@/download/download-menu.tsx';
import { graphql } from '@/generated/gql.ts';
import type { PlanFormat } from '@/generated/graphql.ts';
import { useCan } from '@/session/team.tsx';
import { Button } from '@/ui/button.tsx';
import { Dialog } from '@/ui/dialog.tsx';
import { isUnderWay, type Run } from './run-query.ts';
import { StartRunForm } from './start-run-form.tsx';

const CancelRun = graphql(`
  mutation CancelRun($id: ID!) {
    cancelRun(id: $id) {
      ...RunProgress
    }
  }
`);

const Rerun = graphql(`
  mutation Rerun($id: ID!) {
    rerun(id: $id) {
      id
    }
  }
`);

const ExportPlan = graphql(`
  query ExportPlan($id: ID!, $format: PlanFormat!) {
    run(id: $id) {
      id
      export(format: $format) {
        fileName
        text
      }
    }
  }
`);

const FORMATS: Record<PlanFormat, string> = {
  CSV: 'Work order (CSV)',
  GEOJSON: 'Map (GeoJSON)',
  SVG: 'Drawing (SVG)',
  JSON: 'Result (JSON)',
};

export function RunActions({ run }: { readonly run: Run }): ReactNode {
  const { id, scenario, scenarioVersion: version } = run;
  const client = useApolloClient();
  const router = useRouter();
  const canRun = useCan('RUN');
  const [cancelRun] = useMutation(CancelRun, { variables: { id } });
  const [startAgain] = useMutation(Rerun, { variables: { id } });
  const cancel = useAction(() => cancelRun(), { toastErrors: true });
  const rerun = useAction(() => startAgain().then(({ data }) => router.push(routes.run(data!.rerun.id))), {
    toastErrors: true,
  });
  const write = async (format: PlanFormat): Promise<{ fileName: string; text: string }> =>
    (await client.query({ query: ExportPlan, variables: { id, format } })).data!.run.export;

  if (isUnderWay(run)) {
    return (
      canRun && (
        <Button icon={Ban} pending={cancel.pending} onClick={() => cancel.run()}>
          Cancel the run
        </Button>
      )
    );
  }
  return (
    <>
      {run.state === 'SUCCEEDED' && <DownloadMenu label="Download" formats={FORMATS} write={write} />}
      {canRun && !run.selfReported && (
        <>
          <Dialog
            wide
            title="Start a run like this one"
            description={`On ${scenario.name}, version ${version.number}.`}
            trigger={<Button icon={SlidersHorizontal}>Vary</Button>}
          >
            <StartRunForm scenarioId={scenario.id} version={version} like={run} />
          </Dialog>
          <Button icon={RotateCw} pending={rerun.pending} onClick={() => rerun.run()}>
            Rerun
          </Button>
        </>
      )}
    </>
  );
}
