// An archive is JSON Lines: a header, one line for each row of the database, and a footer. docs/operating.md has the rest.
import { z } from 'zod';

export const TEAM_FORMAT = 'cordon.team/1';
export const BACKUP_FORMAT = 'cordon.backup/1';
export type ArchiveFormat = typeof TEAM_FORMAT | typeof BACKUP_FORMAT;

export const headerSchema = z.object({
  format: z.string(),
  cordonVersion: z.string(),
  /** The last migration that the database had, which fixes the tables and columns of the rows. */
  migration: z.string(),
  createdAt: z.string(),
});

export const lineSchema = z.union([
  z.strictObject({ table: z.string(), row: z.record(z.string(), z.unknown()) }),
  z.strictObject({ end: z.literal(true), rows: z.int() }),
]);

export type Header = z.infer<typeof headerSchema>;

/** How many rows of each table. */
export type RowCounts = Record<string, number>;
