export const metadata = { title: 'Two plans' };
export { PlansPage as default } from '@/run/plans-page.tsx';
