export const metadata = { title: 'New team' };
export { NewTeamPage as default } from '@/team/new-team-page.tsx';
