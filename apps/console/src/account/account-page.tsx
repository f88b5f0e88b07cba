'use client';

import { useApolloClient } from '@apollo/client/react';
import { type ReactNode, useState } from 'react';
import { toast } from 'sonner';
import { useAction } from '@/api/use-action.ts';
import { changeName, changePassword } from '@/session/auth.ts';
import { useViewer, ViewerQuery } from '@/session/viewer.ts';
import { Button } from '@/ui/button.tsx';
import { Card } from '@/ui/card.tsx';
import { TextField } from '@/ui/field.tsx';
import { Form } from '@/ui/form.tsx';
import { Page } from '@/ui/page.tsx';
import { PasswordField } from './password-field.tsx';

function NameForm(): ReactNode {
  const client = useApolloClient();
  const viewer = useViewer();
  const { run, pending, error } = useAction(async (name: string) => {
    await changeName(name);
    await client.refetchQueries({ include: [ViewerQuery] });
    toast.success('Your name is saved.');
  });
  return (
    <Form onSubmit={(text) => run(text('name'))} error={error}>
      <TextField label="Your name" name="name" autoComplete="name" required defaultValue={viewer.name} />
      <Button type="submit" pending={pending}>
        Save name
      </Button>
    </Form>
  );
}

function PasswordForm(): ReactNode {
  const [changes, setChanges] = useState(0);
  const { run, pending, error } = useAction(async (currentPassword: string, newPassword: string) => {
    await changePassword({ currentPassword, newPassword });
    setChanges(changes + 1);
    toast.success('Your password is changed.');
  });
  return (
    <Form key={changes} onSubmit={(text) => run(text('current'), text('new'))} error={error}>
      {/* Tells a password manager which account this is. */}
      <input hidden readOnly autoComplete="username" value={useViewer().email} />
      <PasswordField label="Current password" name="current" />
      <PasswordField label="New password" name="new" isNew />
      <Button type="submit" pending={pending}>
        Change password
      </Button>
    </Form>
  );
}

export function AccountPage(): ReactNode {
  return (
    <div className="mx-auto max-w-lg">
      <Page title="Account" description={<span className="wrap-anywhere">You sign in as {useViewer().email}.</span>}>
        <Card title="Name" description="Your teammates see it beside your work.">
          <NameForm />
        </Card>
        <Card title="Password" description="Changing it signs you out of every other browser.">
          <PasswordForm />
        </Card>
      </Page>
    </div>
  );
}
