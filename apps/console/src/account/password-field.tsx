import { Eye, EyeOff } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { IconButton } from '@/ui/button.tsx';
import { TextField } from '@/ui/field.tsx';

const SHORTEST_PASSWORD = 8;

const NEW_PASSWORD = {
  autoComplete: 'new-password',
  minLength: SHORTEST_PASSWORD,
  hint: `At least ${SHORTEST_PASSWORD} characters.`,
};

interface Props {
  readonly label: string;
  readonly name: string;
  readonly isNew?: boolean;
}

/** It can be shown, since with no mail a mistyped password takes the operator to mend. */
export function PasswordField({ label, name, isNew }: Props): ReactNode {
  const [shown, setShown] = useState(false);
  return (
    <TextField
      {...{ label, name }}
      {...(isNew ? NEW_PASSWORD : { autoComplete: 'current-password' })}
      type={shown ? 'text' : 'password'}
      required
      button={
        <IconButton
          small
          icon={shown ? EyeOff : Eye}
          label={shown ? 'Hide what I type' : 'Show what I type'}
          onClick={() => setShown(!shown)}
        />
      }
    />
  );
}
