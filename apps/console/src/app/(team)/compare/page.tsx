export const metadata = { title: 'Comparison' };
export { ComparePage as default } from '@/runs/compare-page.tsx';
