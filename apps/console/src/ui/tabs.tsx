import { Tabs as Radix } from 'radix-ui';
import type { ReactNode } from 'react';

interface Props<Name extends string> {
  readonly label: string;
  readonly value: Name;
  readonly onChange: (name: Name) => void;
  /** Only the chosen tab's content is mounted. */
  readonly tabs: readonly { readonly name: Name; readonly label: ReactNode; readonly content: ReactNode }[];
}

export function Tabs<Name extends string>({ label, value, onChange, tabs }: Props<Name>): ReactNode {
  return (
    <Radix.Root value={value} onValueChange={(name) => onChange(name as Name)}>
      <Radix.List aria-label={label} className="flex gap-1 overflow-x-auto shadow-[inset_0_-1px_var(--line)]">
        {tabs.map((tab) => (
          <Radix.Trigger
            key={tab.name}
            value={tab.name}
            className="h-9 shrink-0 border-b-2 border-transparent px-2.5 font-medium text-muted -outline-offset-2 hover:text-ink aria-selected:border-accent aria-selected:text-ink"
          >
            {tab.label}
          </Radix.Trigger>
        ))}
      </Radix.List>
      {tabs.map((tab) => (
        <Radix.Content key={tab.name} value={tab.name} className="mt-5 space-y-5 rounded-lg outline-offset-4">
          {tab.content}
        </Radix.Content>
      ))}
    </Radix.Root>
  );
}
