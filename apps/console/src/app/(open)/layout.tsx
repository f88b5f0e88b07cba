export { PlainFrame as default } from '@/shell/frame.tsx';
