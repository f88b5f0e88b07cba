'use client';

import { useQuery } from '@apollo/client/react';
import { usePathname, useRouter } from 'next/navigation';
import { type ReactNode, useEffect } from 'react';
import { routes } from '@/address/routes.ts';
import { InTeam, useChosenTeam } from '@/session/team.tsx';
import { useViewer, ViewerContext, ViewerQuery } from '@/session/viewer.ts';
import { NewTeamPage } from '@/team/new-team-page.tsx';
import { QueryState } from '@/ui/states.tsx';
import { AccountMenu } from './account-menu.tsx';
import { Frame } from './frame.tsx';
import { Navigation } from './navigation.tsx';
import { TeamSwitcher } from './team-switcher.tsx';
import { ThemeMenu } from './theme-menu.tsx';

interface Props {
  readonly children: ReactNode;
}

function SignedIn({ children }: Props): ReactNode {
  const { team, askedId } = useChosenTeam(useViewer());
  const needsTeam = ![routes.account(), routes.newTeam()].includes(usePathname());
  const bar = (
    <>
      {team && <TeamSwitcher team={team} />}
      {team && <Navigation teamId={team.id} />}
      <div className="ml-auto flex items-center gap-2">
        <ThemeMenu />
        <AccountMenu />
      </div>
    </>
  );
  if (!needsTeam) return <Frame bar={bar}>{children}</Frame>;
  return <Frame bar={bar}>{team ? <InTeam id={askedId ?? team.id}>{children}</InTeam> : <NewTeamPage />}</Frame>;
}

/** Surrounds every page that needs an account. */
export function Shell({ children }: Props): ReactNode {
  const router = useRouter();
  const query = useQuery(ViewerQuery);
  const viewer = query.data?.viewer;
  const { refetch } = query;

  useEffect(() => {
    if (viewer === null) router.replace(routes.signIn(location.pathname + location.search));
  }, [viewer, router]);

  // A role may have changed, or the session ended, while the tab was put aside. If this fails, the page stays as it is.
  useEffect(() => {
    const catchUp = (): void => void (document.hidden || refetch().catch(() => {}));
    document.addEventListener('visibilitychange', catchUp);
    return () => document.removeEventListener('visibilitychange', catchUp);
  }, [refetch]);

  if (!viewer) {
    return (
      <Frame>
        <QueryState query={query} shape="page" />
      </Frame>
    );
  }
  return (
    <ViewerContext value={viewer}>
      <SignedIn>{children}</SignedIn>
    </ViewerContext>
  );
}
