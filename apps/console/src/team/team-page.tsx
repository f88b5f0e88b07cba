'use client';

import type { ReactNode } from 'react';
import { useTab } from '@/address/use-tab.ts';
import { useCan, useTeam } from '@/session/team.tsx';
import { Page } from '@/ui/page.tsx';
import { Tabs } from '@/ui/tabs.tsx';
import { ApiKeys } from './api-keys.tsx';
import { Invitations } from './invitations.tsx';
import { InviteButton } from './invite-button.tsx';
import { Members } from './members.tsx';
import { ROLES } from './roles.ts';
import { ShareLinks } from './share-links.tsx';
import { LeaveButton, RenameButton } from './team-settings.tsx';
import { Workers } from './workers.tsx';

export function TeamPage(): ReactNode {
  const team = useTeam();
  const canManage = useCan('MANAGE_TEAM');
  const members = (
    <div className="space-y-5">
      <Members />
      {canManage && <Invitations />}
    </div>
  );
  const tabs = [
    { name: 'members', label: 'Members', content: members },
    ...(useCan('SHARE') ? [{ name: 'links', label: 'Read-only links', content: <ShareLinks /> }] : []),
    { name: 'keys', label: 'API keys', content: <ApiKeys /> },
    { name: 'workers', label: 'Workers', content: <Workers /> },
  ];
  const [tab, setTab] = useTab(tabs.map(({ name }) => name));
  return (
    <Page
      title="Team"
      description={`You are ${ROLES[team.role].withArticle} of ${team.name}.`}
      actions={
        <>
          <LeaveButton />
          {canManage && <RenameButton />}
          {canManage && <InviteButton />}
        </>
      }
    >
      <Tabs label="Team" value={tab} onChange={setTab} tabs={tabs} />
    </Page>
  );
}
