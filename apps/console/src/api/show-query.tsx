import { type DocumentNode, print, stripIgnoredCharacters } from 'graphql';
import { Braces } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '@/ui/button.tsx';
import { CodeBlock } from '@/ui/copy.tsx';
import { Dialog } from '@/ui/dialog.tsx';
import { curlCommand } from './curl.ts';

interface Props {
  readonly query: DocumentNode;
  readonly variables?: object;
}

function QueryText({ query, variables = {} }: Props): ReactNode {
  const text = print(query);
  const curl = curlCommand(location.origin, { query: stripIgnoredCharacters(text), variables });
  return (
    <div className="space-y-4">
      <CodeBlock label="Query" text={text} />
      <CodeBlock label="Variables" text={JSON.stringify(variables, null, 2)} />
      <CodeBlock label="With curl" text={curl} />
      <p className="text-muted">
        Make an API key on the Team page, or try the query in the{' '}
        <a className="link" href="/explorer" target="_blank">
          API explorer
        </a>
        .
      </p>
    </div>
  );
}

/** Shows the query behind a view, ready to paste into a script. `small` suits a card's heading. */
export function ShowQuery({ small, ...props }: Props & { readonly small?: boolean }): ReactNode {
  return (
    <Dialog
      wide
      title="This view's GraphQL query"
      description="The console uses only the public API, so a script can fetch the same data."
      trigger={
        <IconButton small={small} variant={small ? 'ghost' : 'secondary'} icon={Braces} label="Show GraphQL query" />
      }
    >
      <QueryText {...props} />
    </Dialog>
  );
}
