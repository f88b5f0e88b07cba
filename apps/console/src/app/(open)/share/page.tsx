export const metadata = { title: 'Shared' };
export { SharedPage as default } from '@/share/shared-page.tsx';
