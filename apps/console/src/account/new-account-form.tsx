import type { ReactNode } from 'react';
import { useAction } from '@/api/use-action.ts';
import { signUp } from '@/session/auth.ts';
import { Button } from '@/ui/button.tsx';
import { TextField } from '@/ui/field.tsx';
import { Form } from '@/ui/form.tsx';
import { PasswordField } from './password-field.tsx';

interface Props {
  /** From a setup link or an invitation. */
  readonly token?: string;
  readonly namesTeam?: boolean;
  readonly action?: string;
}

export function NewAccountForm({ token, namesTeam, action = 'Create account' }: Props): ReactNode {
  const { run, pending, error } = useAction((text: (name: string) => string) =>
    signUp({
      name: text('name'),
      email: text('email'),
      password: text('password'),
      teamName: text('team') || undefined,
      token,
    }),
  );
  return (
    <Form onSubmit={run} error={error}>
      <TextField label="Your name" name="name" autoComplete="name" required autoFocus />
      <TextField
        label="Email"
        name="email"
        type="email"
        autoComplete="username"
        required
        hint="You sign in with it. Cordon sends no mail."
      />
      <PasswordField label="Password" name="password" isNew />
      {namesTeam && <TextField label="Team name" name="team" autoComplete="organization" required />}
      <Button type="submit" variant="primary" className="w-full" pending={pending}>
        {action}
      </Button>
    </Form>
  );
}
