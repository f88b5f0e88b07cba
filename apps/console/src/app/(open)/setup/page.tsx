export const metadata = { title: 'Create the first account' };
export { SetupPage as default } from '@/account/setup-page.tsx';
