export const metadata = { title: 'New experiment' };
export { BuilderPage as default } from '@/experiments/builder/builder-page.tsx';
