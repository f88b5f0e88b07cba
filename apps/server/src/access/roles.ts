import type { Role } from '@cordon/store';

export const PERMISSIONS = {
  VIEW: "Read the team's scenarios, runs, experiments and members.",
  EDIT_SCENARIOS: 'Create, import, revise, fork, tag and archive scenarios.',
  RUN: 'Start, record, cancel and annotate runs and experiments.',
  SHARE: 'Make, list and revoke read-only links.',
  MANAGE_TEAM: 'Rename the team, invite people, change roles and remove members.',
} as const;

export type Permission = keyof typeof PERMISSIONS;

/** The one table of who may do what. The server enforces it, and the console reads it through `Team.permissions`. */
export const ROLE_PERMISSIONS: Record<Role, readonly Permission[]> = {
  OWNER: ['VIEW', 'EDIT_SCENARIOS', 'RUN', 'SHARE', 'MANAGE_TEAM'],
  EDITOR: ['VIEW', 'EDIT_SCENARIOS', 'RUN'],
  VIEWER: ['VIEW'],
};
