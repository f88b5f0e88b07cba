export const metadata = { title: 'Create an account' };
export { SignUpPage as default } from '@/account/sign-up-page.tsx';
