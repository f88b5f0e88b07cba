export const metadata = { title: 'Team' };
export { TeamPage as default } from '@/team/team-page.tsx';
