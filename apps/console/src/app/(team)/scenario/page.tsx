export const metadata = { title: 'Scenario' };
export { ScenarioPage as default } from '@/scenarios/scenario-page.tsx';
