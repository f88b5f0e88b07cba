import type { Role, User } from '@cordon/store';
import type { Context } from '../graphql/context.ts';
import { notFound, refusal } from '../graphql/errors.ts';
import { type Permission, ROLE_PERMISSIONS } from './roles.ts';

export type Person = Pick<User, 'id' | 'name' | 'email'>;

export interface Caller {
  readonly user: Person;
  /** By team id. */
  readonly roles: ReadonlyMap<string, Role>;
}

const SIGN_IN_ADVICE = 'Sign in, or send "Authorization: Bearer API_KEY" with a key that has not been revoked.';

export function requireCaller({ visit }: Context): Caller {
  if (!visit.caller) throw refusal('UNAUTHENTICATED', SIGN_IN_ADVICE);
  return visit.caller;
}

/** `subject` names the thing in the refusal that someone outside the team gets. */
export function requirePermission(context: Context, teamId: string, permission: Permission, subject: string): Role {
  const role = requireCaller(context).roles.get(teamId);
  if (!role) throw notFound(subject);
  if (ROLE_PERMISSIONS[role].includes(permission)) return role;
  const message = `This needs the permission ${permission}, which the role ${role} lacks. Ask an owner of the team.`;
  throw refusal('FORBIDDEN', message);
}
