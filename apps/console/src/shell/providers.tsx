'use client';

import { ApolloProvider } from '@apollo/client/react';
import { ThemeProvider } from 'next-themes';
import { NuqsAdapter } from 'nuqs/adapters/next/app';
import { type CSSProperties, type ReactNode, useState, useSyncExternalStore } from 'react';
import { Toaster } from 'sonner';
import { createApiClient } from '@/api/client.ts';
import { Reconnecting } from './reconnecting.tsx';

const TOAST_COLOURS = {
  '--normal-bg': 'var(--surface)',
  '--normal-text': 'var(--ink)',
  '--normal-border': 'var(--line-strong)',
  fontFamily: 'inherit',
} as CSSProperties;

function useInBrowser(): boolean {
  return useSyncExternalStore(
    () => () => {},
    () => true,
    () => false,
  );
}

/** Every page depends on its address and on who is asking. The export knows neither, so pages draw in the browser. */
export function Providers({ children }: { readonly children: ReactNode }): ReactNode {
  const [client] = useState(createApiClient);
  const inBrowser = useInBrowser();
  return (
    <ThemeProvider disableTransitionOnChange enableColorScheme={false} storageKey="cordon.theme">
      {inBrowser && (
        <ApolloProvider client={client}>
          <NuqsAdapter>{children}</NuqsAdapter>
          <Reconnecting />
          <Toaster style={TOAST_COLOURS} />
        </ApolloProvider>
      )}
    </ThemeProvider>
  );
}
