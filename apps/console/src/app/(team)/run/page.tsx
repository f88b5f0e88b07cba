export const metadata = { title: 'Run' };
export { RunPage as default } from '@/run/run-page.tsx';
