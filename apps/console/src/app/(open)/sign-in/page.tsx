export const metadata = { title: 'Sign in' };
export { SignInPage as default } from '@/account/sign-in-page.tsx';
