import { ChevronsUpDown, Plus } from 'lucide-react';
import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { routes } from '@/address/routes.ts';
import { type Team, useViewer } from '@/session/viewer.ts';
import { Menu, MenuChoices, MenuItem, MenuSeparator } from '@/ui/menu.tsx';

export function TeamSwitcher({ team }: { readonly team: Team }): ReactNode {
  const router = useRouter();
  const choices = useViewer().teams.nodes.map(({ id, name }) => ({ value: id, label: name }));
  const trigger = (
    <button
      type="button"
      aria-label={`${team.name}: switch team`}
      className="flex h-8 max-w-full items-center gap-1.5 rounded-md px-2 font-medium hover:bg-sunken md:max-w-48"
    >
      <span className="truncate">{team.name}</span>
      <ChevronsUpDown className="size-3.5 shrink-0 text-muted" />
    </button>
  );
  return (
    <div className="ml-1 min-w-0 border-l pl-1 max-md:flex-1">
      <Menu align="start" trigger={trigger}>
        <MenuChoices label="Teams" value={team.id} choices={choices} onChange={(id) => router.push(routes.home(id))} />
        <MenuSeparator />
        <MenuItem icon={Plus} href={routes.newTeam()}>
          New team
        </MenuItem>
      </Menu>
    </div>
  );
}
