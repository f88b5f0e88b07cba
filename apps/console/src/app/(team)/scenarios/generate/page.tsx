export const metadata = { title: 'Generate a scenario' };
export { GeneratePage as default } from '@/scenarios/generate-page.tsx';
