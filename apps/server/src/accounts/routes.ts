import { validate } from '@cordon/core';
import { type Request as Incoming, type Response as Reply, Router } from 'express';
import * as z from 'zod';
import { announceAccessChange } from '../access/changes.ts';
import { checkStorable, nameSchema } from '../graphql/text-input.ts';
import { FROM_ELSEWHERE, isFromElsewhere } from '../http/origin.ts';
import { parseBody } from '../http/parse-body.ts';
import { HttpRefusal, readBody } from '../http/read-body.ts';
import type { Services } from '../services.ts';
import { limitGuesses } from './attempts.ts';
import type { Auth } from './auth.ts';
import { identify } from './identify.ts';
import { passwordSchema } from './passwords.ts';
import { signUp } from './sign-up.ts';

const BODY_BYTES = 10_000;

const signInSchema = z.object({ email: z.string().trim(), password: z.string(), rememberMe: z.boolean().optional() });
const changeSchema = z.object({
  currentPassword: z.string(),
  newPassword: passwordSchema,
  revokeOtherSessions: z.boolean().optional(),
});

interface Call {
  readonly body: unknown;
  readonly address: string;
  readonly cookie?: string;
  /** Passes a body on to the same endpoint of better-auth. */
  readonly forward: (body?: object) => Promise<Response>;
}

/** better-auth's endpoints for email and password. It has many more, which Cordon has no use for and leaves shut. */
export function accountRoutes(services: Services, auth: Auth): Router {
  const { store, url } = services;
  const router = Router();

  function route(method: 'get' | 'post', path: string, answer: (call: Call) => Promise<Response>): void {
    router[method](path, async (request, reply) => {
      if (isFromElsewhere(request, url)) throw new HttpRefusal(403, FROM_ELSEWHERE);
      const bytes = await readBody(request, reply, BODY_BYTES, 'Send only the fields of the form.');
      const body = bytes?.length ? parseBody(bytes) : {};
      checkStorable(body);
      const forward = (sent?: object): Promise<Response> =>
        auth.handle(webRequest(request, `${url}/api/auth${path}`, sent));
      await send(await answer({ body, address: request.ip ?? '', cookie: request.headers.cookie, forward }), reply);
    });
  }

  /** For a call that may end sessions, which open subscriptions must hear of. */
  async function endingSessions({ cookie }: Call, answer: (email: string) => Promise<Response>): Promise<Response> {
    const caller = await identify(store, auth, { cookie });
    const response = await answer(caller?.user.email ?? '');
    if (caller) await announceAccessChange(store, caller.user.id);
    return response;
  }

  route('get', '/get-session', ({ forward }) => forward());
  route('post', '/sign-up/email', ({ body, forward }) => signUp(services, body, forward));
  route('post', '/sign-in/email', ({ body, address, forward }) => {
    const form = validate(signInSchema, body);
    return limitGuesses(store, { email: form.email, address }, () => forward(form));
  });
  route('post', '/sign-out', (call) => endingSessions(call, () => call.forward({})));
  route('post', '/change-password', (call) => {
    const form = validate(changeSchema, call.body);
    return endingSessions(call, (email) =>
      limitGuesses(store, { email, address: call.address }, () => call.forward(form)),
    );
  });
  route('post', '/update-user', ({ body, forward }) => forward(validate(z.object({ name: nameSchema }), body)));
  return router;
}

function webRequest({ method, headers }: Incoming, address: string, body: object | undefined): Request {
  const { cookie = '', 'user-agent': agent = '' } = headers;
  return new Request(address, {
    method,
    headers: { cookie, 'user-agent': agent, 'content-type': 'application/json' },
    body: body && JSON.stringify(body),
  });
}

async function send(response: Response, reply: Reply): Promise<void> {
  reply.status(response.status).append('set-cookie', response.headers.getSetCookie());
  reply.type('json').send(await response.text());
}
