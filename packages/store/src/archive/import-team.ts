import { InputError, quote } from '@cordon/core';
import type pg from 'pg';
import { listTables, quoted } from './catalogue.ts';
import { checkDocuments } from './check-documents.ts';
import { TEAM_ROWS, type TeamName } from './export-team.ts';
import { type RowCounts, TEAM_FORMAT } from './format.ts';
import { isBadData } from './load-rows.ts';
import { readArchive } from './read-archive.ts';
import { STAGING, takeIn } from './take-in.ts';

export interface ImportedMember {
  readonly email: string;
  readonly role: string;
  /** False for an account that came with the team, until an operator gives it a password. */
  readonly canSignIn: boolean;
}

export interface ImportedTeam {
  readonly team: TeamName;
  readonly members: ImportedMember[];
  readonly counts: RowCounts;
}

/** Adds a team to the database with the ids that it had, so its links and comparisons stay as they were. */
export async function importTeam(databaseUrl: string, input: AsyncIterable<Uint8Array>): Promise<ImportedTeam> {
  const archive = await readArchive(input, TEAM_FORMAT);
  try {
    return await takeIn(databaseUrl, archive, { review });
  } catch (error) {
    throw isBadData(error) ? new InputError(`It clashes with what the database holds: ${error.detail}`) : error;
  }
}

async function review(client: pg.Client): Promise<Omit<ImportedTeam, 'counts'>> {
  const team = await findNewTeam(client);
  await refuseOtherTables(client);
  await checkDocuments(client);
  await matchAccounts(client);
  const { rows: members } = await client.query<ImportedMember>(`
    SELECT email, role, EXISTS (SELECT FROM "Account" WHERE "userId" = person.id) AS "canSignIn"
    FROM ${STAGING}."Membership" JOIN ${STAGING}."User" person ON person.id = "userId" ORDER BY role, email`);
  if (!members.some(({ role }) => role === 'OWNER')) throw new InputError('Its team has no owner. Export it again.');
  // The staged rows now point at the real accounts, and must not go with their stand-ins.
  await client.query(`
    CREATE TABLE ${STAGING}.newcomers AS SELECT * FROM ${STAGING}."User" WHERE id NOT IN (SELECT id FROM "User");
    DROP TABLE ${STAGING}."User" CASCADE;
    ALTER TABLE ${STAGING}.newcomers RENAME TO "User"`);
  return { team, members };
}

async function findNewTeam(client: pg.Client): Promise<TeamName> {
  const { rows } = await client.query<TeamName & { isHere: boolean }>(
    `SELECT id, name, id IN (SELECT id FROM "Team") AS "isHere" FROM ${STAGING}."Team"`,
  );
  if (rows.length !== 1) throw new InputError(`It holds ${rows.length} teams, and an export holds one.`);
  const [{ id, name, isHere }] = rows;
  if (isHere) throw new InputError(`Its team, ${quote(name)}, is already in this database. Import it into another.`);
  return { id, name };
}

/** A file from elsewhere must not bring a key or a password for someone's account. */
async function refuseOtherTables(client: pg.Client): Promise<void> {
  for (const { name } of await listTables(client)) {
    if (name in TEAM_ROWS) continue;
    const { rowCount } = await client.query(`SELECT FROM ${STAGING}.${quoted(name)} LIMIT 1`);
    if (rowCount) throw new InputError(`It has rows of the table ${name}, which a team's export never has.`);
  }
}

/** A person is known by email address, or else by id. The foreign keys carry each new id to the rows that name them. */
async function matchAccounts(client: pg.Client): Promise<void> {
  await client.query(`
    UPDATE ${STAGING}."User" staged
    SET id = coalesce((SELECT id FROM "User" WHERE email = lower(staged.email)), id), email = lower(email)
`);
}
