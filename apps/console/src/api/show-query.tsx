import { type DocumentNode, print } from 'graphql';
import { Braces } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '@/ui/button.tsx';
import { CodeBlock } from '@/ui/copy.tsx';
import { Dialog } from '@/ui/dialog.tsx';

interface Props {
  readonly query: DocumentNode;
  readonly variables?: object;
}

function QueryText({ query, variables = {} }: Props): ReactNode {
  const text = print(query);
  const body = JSON.stringify({ query: text.replace(/\s+/g, ' '), variables });
  const curl = [
    `curl ${location.origin}/graphql`,
    '-H "Authorization: Bearer $CORDON_API_KEY"',
    "-H 'Content-Type: application/json'",
    `-d '${body.replaceAll("'", String.raw`'\''`)}'`,
  ].join(' \\\n  ');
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

/** Shows the query behind a view, ready to paste into a script. */
export function ShowQuery(props: Props): ReactNode {
  return (
    <Dialog
      wide
      title="This view's GraphQL query"
      description="The console uses only the public API, so a script can fetch the same data."
      trigger={<IconButton variant="secondary" icon={Braces} label="Show GraphQL query" />}
    >
      <QueryText {...props} />
    </Dialog>
  );
}
