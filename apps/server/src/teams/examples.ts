import { readdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import { installationPath } from '@cordon/store';
import type { Author } from '../access/find.ts';
import { type Design, prepareExperiment } from '../experiments/design.ts';
import { createScenario } from '../scenarios/versions.ts';
import type { Services } from '../services.ts';

const TAGS = ['example'];

/** Far less than the default search, so that the comparison is ready a few seconds after signing up. */
const SHORT_SEARCH = { agents: 20, maxIterations: 60 };

const DESIGN: Design = {
  name: 'Solvers on the examples',
  notes: 'The proven optimum, beside a greedy plan and a short search by PGSA with each of its decoders.',
  tags: TAGS,
  solvers: [
    { solver: 'exact' },
    { solver: 'pgsa', params: SHORT_SEARCH },
    { solver: 'pgsa', params: { ...SHORT_SEARCH, decoder: 'paper' } },
    { solver: 'greedy' },
  ],
  repeats: 6,
};

/** Gives a team the example scenarios, and queues an experiment on them. */
export async function addExamples(services: Services, author: Author): Promise<void> {
  const { store, threads } = services;
  const folder = installationPath('examples', 'scenarios');
  const scenarioIds: string[] = [];
  for (const file of (await readdir(folder)).filter((name) => name.endsWith('.json')).sort()) {
    const draft = await threads.run('draftDocument', await readFile(path.join(folder, file), 'utf8'));
    scenarioIds.push((await createScenario(store, author, draft, { tags: TAGS })).id);
  }
  const versions = await store.prisma.scenarioVersion.findMany({
    where: { scenarioId: { in: scenarioIds } },
    orderBy: { id: 'asc' },
  });
  const experiment = await prepareExperiment(
    services,
    author,
    versions.map(({ id }) => id),
    DESIGN,
  );
  await store.prisma.$transaction((transaction) => experiment.write(transaction));
}
