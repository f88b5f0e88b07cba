import type { ShareLink } from '@cordon/store';
import { enterTeam } from '../access/find.ts';
import { newToken } from '../accounts/tokens.ts';
import { findExperiment } from '../experiments/types.ts';
import type { Context } from '../graphql/context.ts';
import { badInput } from '../graphql/errors.ts';
import { enterRuns } from '../runs/choice.ts';
import { findScenario } from '../scenarios/types.ts';

interface Choice {
  readonly scenarioId?: string;
  readonly experimentId?: string;
  readonly runIds?: string[];
}

export async function createShareLink(context: Context, choice: Choice, title?: string): Promise<ShareLink> {
  const { teamId, name, ...subject } = await findSubject(context, choice);
  const data = { ...enterTeam(context, teamId), ...subject, title: title ?? name, token: newToken() };
  return context.store.prisma.shareLink.create({ data });
}

async function findSubject(context: Context, choice: Choice): Promise<Choice & { teamId: string; name: string }> {
  const { scenarioId, experimentId, runIds } = choice;
  if ([scenarioId, experimentId, runIds].filter((part) => part !== undefined).length !== 1) {
    throw badInput([], 'A link opens one thing. Give exactly one of scenarioId, experimentId and runIds.');
  }
  if (runIds) {
    const { ids, teamIds } = await enterRuns(context, runIds, 'runIds');
    if (teamIds.length > 1) throw badInput(['runIds'], 'belong to several teams. Choose runs of one.');
    return { runIds: ids, teamId: teamIds[0], name: 'Comparison' };
  }
  const { teamId, name } = await (scenarioId === undefined
    ? findExperiment(context, experimentId ?? '')
    : findScenario(context, scenarioId));
  return { scenarioId, experimentId, teamId, name };
}
