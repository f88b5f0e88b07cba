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
  readonly action?: string;
}

export function NewAccountForm({ token, action = 'Create account' }: Props): ReactNode {
  const { run, pending, error } = useAction(signUp);
  return (
    <Form
      onSubmit={(text) => run({ name: text('name'), email: text('email'), password: text('password'), token })}
      error={error}
    >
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
      <Button type="submit" variant="primary" className="w-full" pending={pending}>
        {action}
      </Button>
    </Form>
  );
}
