export const metadata = { title: 'Experiments' };
export { ExperimentsPage as default } from '@/experiments/experiments-page.tsx';
