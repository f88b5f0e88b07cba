export const metadata = { title: 'Import a file' };
export { ImportPage as default } from '@/scenarios/import/import-page.tsx';
