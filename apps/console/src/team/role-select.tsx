import type { ComponentProps, ReactNode } from 'react';
import type { Role } from '@/generated/graphql.ts';
import { Select } from '@/ui/field.tsx';
import { ROLES } from './roles.ts';

interface Props extends Omit<ComponentProps<typeof Select>, 'value' | 'onChange'> {
  readonly value: Role;
  readonly onChange: (role: Role) => void;
}

export function RoleSelect({ onChange, ...select }: Props): ReactNode {
  return (
    <Select {...select} onChange={({ target }) => onChange(target.value as Role)}>
      {Object.entries(ROLES).map(([role, { label }]) => (
        <option key={role} value={role}>
          {label}
        </option>
      ))}
    </Select>
  );
}
