export const metadata = { title: 'Runs' };
export { RunsPage as default } from '@/runs/runs-page.tsx';
