export const metadata = { title: 'Home' };
export { HomePage as default } from '@/home/home-page.tsx';
