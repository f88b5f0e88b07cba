import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { Providers } from '@/shell/providers.tsx';
import '@/theme/tokens.css';

export const metadata: Metadata = {
  title: { default: 'Cordon', template: '%s · Cordon' },
  description: 'Plan and compare k-barrier coverage for sensors along a border.',
  // Invitations and read-only links carry their secret in the address.
  referrer: 'same-origin',
  robots: { index: false },
};

export default function RootLayout({ children }: { readonly children: ReactNode }): ReactNode {
  return (
    // The theme is set on this element before React starts, so that a dark page never flashes white.
    <html lang="en" suppressHydrationWarning>
      <body>
        <noscript>The Cordon console needs JavaScript.</noscript>
        <Providers>{children}</Providers>
      </body>
    </html>
  );
}
