import type { ReactNode } from 'react';
import { Belt } from '@/belt/belt.tsx';
import { Card } from '@/ui/card.tsx';
import { QueryState } from '@/ui/states.tsx';
import { useResultDocument, useScenarioDocument } from './use-documents.ts';

interface Props {
  readonly name: string;
  readonly versionId: string;
  /** The run whose plan is drawn, once it has succeeded. */
  readonly runId: string | undefined;
  readonly caption?: ReactNode;
  readonly addressKey?: string;
  readonly maxHeight?: number;
}

/** A stored version's belt, which fetches what it draws. */
export function VersionBelt({ versionId, runId, addressKey = 'view', ...belt }: Props): ReactNode {
  const scenario = useScenarioDocument(versionId);
  const result = useResultDocument(runId);
  if (!scenario.document || result.error) {
    return (
      <Card className="min-h-72">
        <QueryState query={result.error ? result : scenario} />
      </Card>
    );
  }
  return <Belt {...belt} scenario={scenario.document} plan={result.document} addressKey={addressKey} />;
}
