import { validate } from '@cordon/core';
import * as z from 'zod';
import { nameSchema } from '../graphql/text-input.ts';
import { HttpRefusal } from '../http/read-body.ts';
import type { Services } from '../services.ts';
import { addExamples } from '../teams/examples.ts';
import { claimInvitation, joinTeam, openInvitation, STALE_INVITATION } from '../teams/invitations.ts';
import { createTeam } from '../teams/members.ts';
import { claimFirstAccount, isSetupToken, needsFirstAccount } from './first-account.ts';
import { passwordSchema } from './passwords.ts';

const formSchema = z.object({
  name: nameSchema,
  email: z.string().trim().max(254).pipe(z.email('must be an address such as name@example.com.')),
  password: passwordSchema,
  token: z.string().nullish(),
  teamName: nameSchema.nullish(),
});

type Form = z.output<typeof formSchema>;

/** Uses up whatever admits a new user, and gives them their team. False if someone else used it first. */
type Admission = (userId: string) => Promise<boolean>;

/** Makes an account for the holder of the setup link or an invitation, or for anyone where sign-up is open. */
export async function signUp(
  services: Services,
  body: unknown,
  create: (account: object) => Promise<Response>,
): Promise<Response> {
  const form = validate(formSchema, body);
  const admit = await findAdmission(services, form);
  // The link is used up last, so that an address that is already taken does not cost it.
  const response = await create({ name: form.name, email: form.email, password: form.password });
  if (!response.ok) return response;
  const { user } = (await response.clone().json()) as { user: { id: string } };
  if (await admit(user.id)) return response;
  await services.store.prisma.user.delete({ where: { id: user.id } });
  throw new HttpRefusal(403, 'Someone else has just used this link. Ask for a new one.');
}

async function findAdmission(services: Services, { token, teamName }: Form): Promise<Admission> {
  const { store, settings } = services;
  const found: Admission = async (createdById) => {
    if (!(await claimFirstAccount(store))) return settings.openSignup;
    const team = await createTeam(store, teamName ?? 'My team', createdById);
    await addExamples(services, { teamId: team.id, createdById });
    return true;
  };

  if (!token) {
    if (settings.openSignup) return (await needsFirstAccount(store)) ? found : () => Promise.resolve(true);
    throw new HttpRefusal(403, "Signing up needs an invitation. Ask a team's owner for a link.");
  }
  if (await isSetupToken(store, token)) return found;
  const invitation = await openInvitation(store, token);
  if (!invitation) throw new HttpRefusal(403, STALE_INVITATION);
  return async (userId) => {
    const claimed = await claimInvitation(store, invitation);
    if (claimed) await joinTeam(store, invitation, userId);
    return claimed;
  };
}
