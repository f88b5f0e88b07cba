import Link from 'next/link';
import { usePathname } from 'next/navigation';
import type { ReactNode } from 'react';
import { routes } from '@/address/routes.ts';

const SECTIONS = [
  { label: 'Home', address: routes.home, paths: /^\/$/ },
  { label: 'Scenarios', address: routes.scenarios, paths: /^\/scenario/ },
  { label: 'Runs', address: routes.runs, paths: /^\/(run|plans|compare)/ },
  { label: 'Experiments', address: routes.experiments, paths: /^\/experiment/ },
  { label: 'Team', address: routes.team, paths: /^\/team/ },
];

export function Navigation({ teamId }: { readonly teamId: string }): ReactNode {
  const path = usePathname();
  return (
    <nav
      aria-label="Main"
      className="-mb-px flex overflow-x-auto max-md:order-last max-md:w-full max-md:justify-between md:ml-3"
    >
      {SECTIONS.map(({ label, address, paths }) => (
        <Link
          key={label}
          href={address(teamId)}
          aria-current={paths.test(path) ? 'page' : undefined}
          className="flex h-10 items-center border-b-2 border-transparent px-1.5 font-medium text-muted -outline-offset-2 hover:text-ink aria-[current]:border-accent aria-[current]:text-ink md:h-12.25 md:px-3"
        >
          {label}
        </Link>
      ))}
    </nav>
  );
}
