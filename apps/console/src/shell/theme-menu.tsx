import { Moon, Sun } from 'lucide-react';
import { useTheme } from 'next-themes';
import type { ReactNode } from 'react';
import { IconButton } from '@/ui/button.tsx';
import { Menu, MenuChoices } from '@/ui/menu.tsx';

const THEMES = [
  { value: 'system', label: 'Same as this device' },
  { value: 'light', label: 'Light' },
  { value: 'dark', label: 'Dark' },
];

export function ThemeMenu(): ReactNode {
  const { theme, resolvedTheme, setTheme } = useTheme();
  return (
    <Menu trigger={<IconButton icon={resolvedTheme === 'dark' ? Moon : Sun} label="Theme" />}>
      <MenuChoices label="Theme" value={theme} choices={THEMES} onChange={setTheme} />
    </Menu>
  );
}
