import { cordonVersion, type LiveWorker, liveWorkers } from '@cordon/store';
import { needsFirstAccount } from '../accounts/first-account.ts';
import { builder } from '../graphql/builder.ts';
import { record } from '../graphql/fields.ts';
import { API_LIMITS } from '../limits.ts';
import type { ServerOptions } from '../services.ts';
import { type OfferedSolver, offeredSolvers } from './solvers.ts';

const SolverType = record<OfferedSolver>('Solver', 'A solver that runs can be started with.', {
  id: ['String', 'Its id, such as `pgsa`.'],
  version: ['String', 'The version that new runs get.'],
  description: ['String', 'What it does.'],
  paramsSchema: ['JSON', 'The JSON Schema of its parameters, with their defaults.'],
  workers: ['Int', 'The live workers that have it. With none, its runs wait.'],
});

const WorkerType = record<LiveWorker>('Worker', 'A process that solves runs.', {
  id: ['ID', 'Its id.'],
  name: ['String', 'Its host and process id.'],
  cordonVersion: ['String', 'Its version of Cordon.'],
  threads: ['Int', 'How many runs it solves at once.'],
  startedAt: ['DateTime', 'When it started.'],
  heartbeatAt: ['DateTime', 'When it was last heard from.'],
});

builder.objectField(WorkerType, 'solvers', (t) =>
  t.stringList({
    description: 'Its solvers, each as `id@version`.',
    resolve: ({ solvers }) => solvers.map(({ id, version }) => `${id}@${version}`),
  }),
);

type Installation = typeof API_LIMITS & Pick<ServerOptions, 'openSignup' | 'maxRunSeconds'> & { version: string };

const InstallationType = record<Installation>('Installation', 'This server and its chief limits.', {
  version: ['String', 'Its version of Cordon.'],
  openSignup: ['Boolean', 'Whether an account can be made without an invitation.'],
  maxRunSeconds: ['Int', 'The longest time limit of a run.'],
  runsPerExperiment: ['Int', 'The most runs in one experiment.'],
  runsPerComparison: ['Int', 'The most runs in one comparison.'],
  bodyBytes: ['Int', 'The largest request. Base64 makes a file a third larger.'],
});

builder.objectField(InstallationType, 'needsFirstAccount', (t) =>
  t.boolean({
    description: 'Whether no one has an account yet. The server printed a link that makes the first.',
    resolve: (_installation, _args, { store }) => needsFirstAccount(store),
  }),
);

builder.queryFields((t) => ({
  installation: t.field({
    type: InstallationType,
    access: 'anyone',
    description: 'This server.',
    resolve: (_root, _args, { settings: { openSignup, maxRunSeconds } }) => ({
      ...API_LIMITS,
      openSignup,
      maxRunSeconds,
      version: cordonVersion,
    }),
  }),
  solvers: t.field({
    type: [SolverType],
    access: 'account',
    description: 'The built-in solvers, and the plugins of the live workers.',
    resolve: (_root, _args, { store }) => offeredSolvers(store),
  }),
  workers: t.field({
    type: [WorkerType],
    access: 'account',
    description: 'The live workers, oldest first.',
    resolve: (_root, _args, { store }) => liveWorkers(store),
  }),
}));
