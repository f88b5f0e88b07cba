export { hasLiveWorkerHere, startWorker, type Worker } from './start-worker.ts';
