import { InputError, quote } from '@cordon/core';
import pg from 'pg';
import { withConnection } from '../connection.ts';
import { listTables, quoted } from './catalogue.ts';
import { TEAM_FORMAT } from './format.ts';
import { writeArchive } from './write-archive.ts';

export interface TeamName {
  readonly id: string;
  readonly name: string;
}

const idsOf = (column: string, table: string): string => `SELECT "${column}" FROM "${table}" WHERE "teamId" = :team`;
const AUTHORS = ['ScenarioVersion', 'Experiment', 'Run'].map((table) => idsOf('createdById', table));

/** The tables of a team's export, and which rows of each. Passwords, keys, invitations and share links stay behind. */
export const TEAM_ROWS: Record<string, string> = {
  Team: 'id = :team',
  User: `id IN (${[idsOf('userId', 'Membership'), ...AUTHORS].join(' UNION ')})`,
  Membership: '"teamId" = :team',
  Scenario: '"teamId" = :team',
  ScenarioVersion: '"teamId" = :team',
  ScenarioDocument: `"versionId" IN (${idsOf('id', 'ScenarioVersion')})`,
  Experiment: '"teamId" = :team',
  Run: '"teamId" = :team',
  RunOutput: `"runId" IN (${idsOf('id', 'Run')})`,
};

/** A fork keeps its source only if that is the team's too. */
const OWN_SOURCE = `(${idsOf('id', 'ScenarioVersion')} AND id = "forkedFromId") AS "forkedFromId"`;

export function exportTeam(databaseUrl: string, teamId: string): AsyncIterable<Buffer> {
  return writeArchive(databaseUrl, TEAM_FORMAT, async (client) => {
    const tables = new Map((await listTables(client)).map(({ name, columns }) => [name, columns]));
    const selections = Object.entries(TEAM_ROWS).map(([table, condition]) => {
      const columns = tables.get(table)?.map(({ name }) => (name === 'forkedFromId' ? OWN_SOURCE : quoted(name)));
      const selection = `SELECT ${columns?.join()} FROM ${quoted(table)} WHERE ${condition} ORDER BY 1`;
      return [table, selection.replaceAll(':team', () => pg.escapeLiteral(teamId))];
    });
    return Object.fromEntries(selections);
  });
}

/** The one team with this id or name. */
export async function findTeam(databaseUrl: string, idOrName: string): Promise<TeamName> {
  const { rows } = await withConnection(databaseUrl, (client) =>
    client.query<TeamName>('SELECT id, name FROM "Team" ORDER BY name, id'),
  );
  const wanted = idOrName.trim().toLowerCase();
  const matches = rows.filter(({ id, name }) => id === wanted || name.toLowerCase() === wanted);
  if (matches.length === 1) return matches[0];
  if (rows.length === 0) throw new InputError('The database has no team yet. Check DATABASE_URL or CORDON_DATA_DIR.');
  const fault = matches.length > 0 ? 'Several teams are called' : 'No team has the name or id';
  const choices = (matches.length > 0 ? matches : rows).map(({ id, name }) => `  ${id}  ${quote(name)}`);
  throw new InputError([`${fault} ${quote(idOrName)}. Give one of these ids:`, ...choices].join('\n'));
}
