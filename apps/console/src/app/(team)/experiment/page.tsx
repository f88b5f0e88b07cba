export const metadata = { title: 'Experiment' };
export { ExperimentPage as default } from '@/experiments/experiment-page.tsx';
