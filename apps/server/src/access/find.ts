import type { Context } from '../graphql/context.ts';
import { notFound } from '../graphql/errors.ts';
import { requireCaller, requirePermission } from './caller.ts';
import type { Permission } from './roles.ts';

/** Anything else would be an error in Postgres, and names nothing. */
export function isId(text: string): boolean {
  return /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(text);
}

/** Who makes a thing, and for which team. */
export interface Author {
  readonly teamId: string;
  readonly createdById: string;
}

/** Checks the rule of the field being resolved against a team that the caller named. */
export function enterTeam(context: Context, teamId: string): Author {
  requirePermission(context, teamId, context.permission, 'team');
  return { teamId, createdById: requireCaller(context).user.id };
}

/** The only way from an id that a caller gave to a team's row. It checks the rule of the field being resolved. */
export function finder<Row extends { teamId: string }>(
  subject: string,
  load: (context: Context, id: string) => Promise<Row | null>,
): (context: Context, id: string, permission?: Permission) => Promise<Row> {
  return async (context, id, permission = context.permission) => {
    requireCaller(context);
    const row = isId(id) ? await load(context, id) : null;
    if (!row) throw notFound(subject);
    requirePermission(context, row.teamId, permission, subject);
    return row;
  };
}
