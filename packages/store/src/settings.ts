import os from 'node:os';
import path from 'node:path';
import { InputError, quote } from '@cordon/core';
import { LOG_LEVELS, type LogLevel } from './logger.ts';

/** What an operator can set, but for the plugins, which the runner reads. docs/operating.md describes each. */
export interface Settings {
  readonly port: number;
  readonly host: string;
  /** Undefined selects the embedded Postgres, in `dataDir`. */
  readonly databaseUrl?: string;
  readonly dataDir: string;
  /** The origin that users' browsers see. */
  readonly publicUrl?: string;
  /** Solver threads. */
  readonly workers: number;
  readonly openSignup: boolean;
  readonly maxRunSeconds: number;
  readonly runMemoryMb: number;
  readonly trustProxy: boolean;
  readonly logLevel: LogLevel;
}

interface Kind<Value> {
  readonly expected: string;
  /** Gives undefined for text that is not of this kind. */
  readonly parse: (text: string) => Value | undefined;
  /** Kept out of messages. */
  readonly secret?: boolean;
}

function wholeNumber(least: number, most: number): Kind<number> {
  return {
    expected: `a whole number from ${least} to ${most}`,
    parse: (text) => (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most ? Number(text) : undefined),
  };
}

const flag: Kind<boolean> = {
  expected: 'true or false',
  parse: (text) => (/^(true|1)$/i.test(text) ? true : /^(false|0)$/i.test(text) ? false : undefined),
};

const logLevel: Kind<LogLevel> = {
  expected: `one of ${LOG_LEVELS.join(', ')}`,
  parse: (text) => LOG_LEVELS.find((level) => level === text.toLowerCase()),
};

const origin: Kind<string> = {
  expected: 'an address with no path, such as https://cordon.example.org',
  parse(text) {
    const url = URL.parse(text);
    return url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/` ? url.origin : undefined;
  },
};

const postgresUrl: Kind<string> = {
  expected: 'of the form postgresql://USER:PASSWORD@HOST:5432/DATABASE, with any / ? # in the password percent-encoded',
  // pg takes an empty host, as in postgresql://user@/database?host=/run/postgresql, where URL does not.
  parse: (text) => (/^postgres(ql)?:\/\//.test(text) && URL.canParse(text.replace('@/', '@host/')) ? text : undefined),
  secret: true,
};

/** Reads the environment. An empty variable counts as unset, since that is how Compose passes one on. */
export function readSettings(environment: NodeJS.ProcessEnv): Settings {
  const textOf = (name: string): string | undefined => environment[name]?.trim() || undefined;

  function read<Value>(name: string, kind: Kind<Value>): Value | undefined {
    const text = textOf(name);
    if (text === undefined) return undefined;
    const value = kind.parse(text);
    if (value !== undefined) return value;
    throw new InputError(`${name} must be ${kind.expected}${kind.secret ? '' : `, but is ${quote(text)}`}.`);
  }

  return {
    port: read('PORT', wholeNumber(0, 65_535)) ?? 4000,
    host: textOf('HOST') ?? '127.0.0.1',
    databaseUrl: read('DATABASE_URL', postgresUrl),
    dataDir: path.resolve(textOf('CORDON_DATA_DIR') ?? path.join(os.homedir(), '.cordon')),
    publicUrl: read('CORDON_URL', origin),
    // One core is left to the server and the database.
    workers: read('CORDON_WORKERS', wholeNumber(0, 256)) ?? Math.max(1, os.availableParallelism() - 1),
    openSignup: read('CORDON_OPEN_SIGNUP', flag) ?? false,
    maxRunSeconds: read('CORDON_MAX_RUN_SECONDS', wholeNumber(1, 36_000)) ?? 3600,
    runMemoryMb: read('CORDON_RUN_MEMORY_MB', wholeNumber(64, 1_048_576)) ?? 4096,
    trustProxy: read('CORDON_TRUST_PROXY', flag) ?? false,
    logLevel: read('CORDON_LOG_LEVEL', logLevel) ?? 'info',
  };
}
