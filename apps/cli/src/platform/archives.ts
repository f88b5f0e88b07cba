import { countOf, quote } from '@cordon/core';
import { backUp, exportTeam, findTeam, importTeam, migrate, restore, type RowCounts } from '@cordon/store';
import { columns, printLines, printNote } from '../terminal/print.ts';
import { readArchiveFile, writeArchiveFile } from './archive-file.ts';
import { withDatabase } from './database.ts';

export function exportTeamTo(idOrName: string, file: string): Promise<void> {
  return withDatabase(async (databaseUrl) => {
    await migrate(databaseUrl);
    const team = await findTeam(databaseUrl, idOrName);
    await writeArchiveFile(file, exportTeam(databaseUrl, team.id));
    printNote(`Exported the team ${quote(team.name)}${destination(file)}.`);
  });
}

export async function importTeamFrom(file: string): Promise<void> {
  const { team, members, counts } = await readArchiveFile(file, (bytes) =>
    withDatabase((databaseUrl) => importTeam(databaseUrl, bytes), { create: true }),
  );
  const rows = members.map(({ email, role, canSignIn }) => [
    email,
    role.toLowerCase(),
    canSignIn ? 'has an account here' : 'needs a password',
  ]);
  printLines([
    `Imported the team ${quote(team.name)}: ${describeWork(counts)}.`,
    ...columns(rows, 'lll'),
    ...(members.every(({ canSignIn }) => canSignIn) ? [] : ['Give each a password with: cordon reset-password EMAIL']),
  ]);
}

export async function backUpTo(file: string): Promise<void> {
  await withDatabase((databaseUrl) => writeArchiveFile(file, backUp(databaseUrl)));
  printNote(`Backed up${destination(file)}. It holds password hashes and the server's secret, so keep it private.`);
}

export async function restoreFrom(file: string): Promise<void> {
  const counts = await readArchiveFile(file, (bytes) =>
    withDatabase((databaseUrl) => restore(databaseUrl, bytes), { create: true }),
  );
  printLines([
    `Restored ${countOf(counts.User, 'account')}, ${countOf(counts.Team, 'team')}, ${describeWork(counts)}.`,
  ]);
}

function destination(file: string): string {
  return file === '-' ? '' : ` to ${file}`;
}

function describeWork({ Scenario, Experiment, Run }: RowCounts): string {
  return `${countOf(Scenario, 'scenario')}, ${countOf(Experiment, 'experiment')} and ${countOf(Run, 'run')}`;
}
