export const metadata = { title: 'Page not found' };
export { NotFoundPage as default } from '@/shell/not-found-page.tsx';
