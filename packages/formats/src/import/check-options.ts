import { LIMITS, validate } from '@cordon/core';
import * as z from 'zod';
import type { ImportOptions } from './options.ts';

/** The command line checks its own flags. The API and the library come here with whatever they were given. */
export function checkOptions(options: ImportOptions): void {
  const length = z.number().positive().max(LIMITS.metres);
  const amount = z.number().min(0);
  const text = z.string().max(1000);
  const choices = z.record(z.string(), text.optional());
  const schema = z.object({
    k: z.int().min(1),
    length,
    width: length,
    radius: length,
    defaultRadius: length,
    mobileRadius: length,
    maxTravel: amount,
    minEnergy: amount,
    name: z.string().min(1).max(LIMITS.text),
    from: text,
    to: text,
    activeOn: text,
    where: z.array(text).max(100),
    columns: choices,
    mobileColumns: choices,
    dateOrder: z.enum(['dmy', 'mdy', 'ymd']),
    decimal: z.enum(['point', 'comma']),
  });
  validate(schema.partial(), options, ['options']);
}
