export const metadata = { title: 'Scenarios' };
export { ScenariosPage as default } from '@/scenarios/scenarios-page.tsx';
