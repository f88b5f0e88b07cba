import { Braces, LogOut, UserRound } from 'lucide-react';
import type { ReactNode } from 'react';
import { routes } from '@/address/routes.ts';
import { useAction } from '@/api/use-action.ts';
import { signOut } from '@/session/auth.ts';
import { useViewer } from '@/session/viewer.ts';
import { Avatar } from '@/ui/avatar.tsx';
import { Menu, MenuItem, MenuSeparator } from '@/ui/menu.tsx';

export function AccountMenu(): ReactNode {
  const { name, email } = useViewer();
  const leave = useAction(signOut, { toastErrors: true });
  const trigger = (
    <button type="button" aria-label="Your account" className="rounded-full">
      <Avatar name={name} />
    </button>
  );
  return (
    <Menu trigger={trigger}>
      <div className="px-2 py-1.5">
        <p className="truncate font-medium">{name}</p>
        <p className="truncate text-xs text-muted">{email}</p>
      </div>
      <MenuSeparator />
      <MenuItem icon={UserRound} href={routes.account()}>
        Account
      </MenuItem>
      <MenuItem icon={Braces} onSelect={() => window.open('/explorer')}>
        API explorer
      </MenuItem>
      <MenuSeparator />
      <MenuItem icon={LogOut} onSelect={() => leave.run()}>
        Sign out
      </MenuItem>
    </Menu>
  );
}
