import type { Store } from '@cordon/store';
import { prismaAdapter } from 'better-auth/adapters/prisma';
import { betterAuth } from 'better-auth/minimal';
import type { Services } from '../services.ts';
import { PASSWORD_LENGTH } from './passwords.ts';
import { newToken } from './tokens.ts';

const SESSION_SECONDS = 30 * 86_400;

/** The little of better-auth that the server uses. */
export interface Auth {
  handle(request: Request): Promise<Response>;
  /** The id of the user whose session a cookie header holds. */
  sessionUser(cookie: string | undefined): Promise<string | undefined>;
}

export async function openAuth({ store, url, logger }: Services): Promise<Auth> {
  const auth = betterAuth({
    baseURL: url,
    secret: await keptSecret(store),
    database: prismaAdapter(store.prisma, { provider: 'postgresql', transaction: true }),
    emailAndPassword: {
      enabled: true,
      minPasswordLength: PASSWORD_LENGTH.least,
      maxPasswordLength: PASSWORD_LENGTH.most,
    },
    // Prolonging a session would need a new cookie, and GraphQL replies set none.
    session: { expiresIn: SESSION_SECONDS, disableSessionRefresh: true },
    // Its own count is kept per process, and by an address that the client can choose. See attempts.ts.
    rateLimit: { enabled: false },
    telemetry: { enabled: false },
    // Origins are checked before a request gets here, by the same rule as for GraphQL.
    advanced: { cookiePrefix: 'cordon', disableCSRFCheck: true, database: { generateId: false } },
    logger: { log: (_level, message) => logger.debug(message) },
    onAPIError: { throw: true },
  });
  return {
    handle: (request) => auth.handler(request),
    async sessionUser(cookie) {
      return cookie ? (await auth.api.getSession({ headers: new Headers({ cookie }) }))?.user.id : undefined;
    },
  };
}

/** Made at the first start and kept in the database, so that every server signs cookies alike. */
async function keptSecret({ prisma }: Store): Promise<string> {
  await prisma.setting.createMany({ data: { name: 'secret', value: newToken() }, skipDuplicates: true });
  return (await prisma.setting.findUniqueOrThrow({ where: { name: 'secret' } })).value;
}
