export { resetPassword } from './accounts/passwords.ts';
export { type RunningServer, startServer } from './start-server.ts';
