export { hasLiveWorkerHere, startWorker, type Worker, type WorkerSettings } from './start-worker.ts';
