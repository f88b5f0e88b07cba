export const metadata = { title: 'Account' };
export { AccountPage as default } from '@/account/account-page.tsx';
