export const metadata = { title: 'Invitation' };
export { InvitePage as default } from '@/account/invite-page.tsx';
