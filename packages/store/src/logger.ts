import { destination, type Logger, pino, stdTimeFunctions } from 'pino';

export const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const;
export type LogLevel = (typeof LOG_LEVELS)[number];

/** One JSON object per line, on standard error. */
export function createLogger(level: LogLevel = 'info'): Logger {
  return pino(
    {
      level,
      timestamp: stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      // pg hangs the whole client, password and all, on the errors of its pool.
      redact: { paths: ['err.client'], remove: true },
    },
    destination({ dest: process.stderr.fd, sync: true }),
  );
}
