import { FlaskConical, Upload, UserPlus, Waypoints } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { routes } from '@/address/routes.ts';
import { useTeam } from '@/session/team.tsx';

/** For a team that has only the examples. */
export function FirstSteps({ exampleId }: { readonly exampleId: string }): ReactNode {
  const { id, permissions } = useTeam();
  const steps = [
    {
      needs: 'VIEW',
      icon: Waypoints,
      href: routes.scenario(exampleId),
      title: 'Explore an example',
      text: 'See a belt, its barriers, and what each further barrier costs.',
    },
    {
      needs: 'EDIT_SCENARIOS',
      icon: Upload,
      href: routes.importScenario(id),
      title: 'Bring your sensors',
      text: 'Drop a spreadsheet or a map file, in degrees or in metres.',
    },
    {
      needs: 'RUN',
      icon: FlaskConical,
      href: routes.newExperiment(id),
      title: 'Compare solvers',
      text: 'Repeat them over scenarios, against the proven optimum.',
    },
    {
      needs: 'MANAGE_TEAM',
      icon: UserPlus,
      href: routes.team(id),
      title: 'Invite your team',
      text: 'Send a link that admits a viewer, an editor or an owner.',
    },
  ] as const;
  return (
    <nav aria-label="First steps" className="flex flex-wrap gap-px overflow-hidden rounded-lg border bg-line">
      {steps
        .filter(({ needs }) => permissions.includes(needs))
        .map(({ icon: Icon, href, title, text }) => (
          <Link key={title} href={href} className="group flex flex-1 basis-72 gap-3 bg-surface p-4 -outline-offset-2">
            <span className="grid size-8 shrink-0 place-items-center rounded-md bg-accent-soft text-accent">
              <Icon className="size-4" />
            </span>
            <span>
              <span className="block font-medium underline-offset-2 group-hover:text-accent group-hover:underline">
                {title}
              </span>
              <span className="text-[13px] text-muted">{text}</span>
            </span>
          </Link>
        ))}
    </nav>
  );
}
