import { makeVar } from '@apollo/client';
import { useReactiveVar } from '@apollo/client/react';
import { useSearchParams } from 'next/navigation';
import { createContext, type ReactNode, use, useEffect } from 'react';
import type { Permission } from '@/generated/graphql.ts';
import { NotAllowed, NotFound } from '@/ui/states.tsx';
import { type Team, useViewer, type Viewer } from './viewer.ts';

const STORAGE_KEY = 'cordon.team';
const lastTeamId = makeVar<string | null>(null);
const TeamContext = createContext<Team | null>(null);

/** The team in the address; else the last one seen in this browser; else the first. */
export function useChosenTeam({ teams }: Viewer): { team: Team | undefined; askedId: string | null } {
  const askedId = useSearchParams().get('team');
  const lastId = useReactiveVar(lastTeamId) ?? localStorage.getItem(STORAGE_KEY);
  const find = (id: string | null): Team | undefined => teams.nodes.find((team) => team.id === id);
  return { team: find(askedId) ?? find(lastId) ?? teams.nodes.at(0), askedId };
}

/** A page about one thing goes inside that thing's team: its permissions then apply, and the navigation follows. */
export function InTeam({ id, children }: { readonly id: string; readonly children: ReactNode }): ReactNode {
  const team = useViewer().teams.nodes.find((candidate) => candidate.id === id);
  const teamId = team?.id;
  useEffect(() => {
    if (teamId) localStorage.setItem(STORAGE_KEY, lastTeamId(teamId)!);
  }, [teamId]);
  return team ? <TeamContext value={team}>{children}</TeamContext> : <NotFound />;
}

export function useTeam(): Team {
  const team = use(TeamContext);
  if (!team) throw new Error('useTeam was called outside a team.');
  return team;
}

/** From the server's own table of roles. The holder of a read-only link has no permission at all, not even `VIEW`. */
export function useCan(permission: Permission): boolean {
  return use(TeamContext)?.permissions.includes(permission) ?? false;
}

/** For a page that is nothing but a form, which someone whose role cannot use it may still reach by its address. */
export function Requires({
  permission,
  children,
}: {
  readonly permission: Permission;
  readonly children: ReactNode;
}): ReactNode {
  return useCan(permission) ? children : <NotAllowed>Ask an owner of the team to change your role.</NotAllowed>;
}
