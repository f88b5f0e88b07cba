import { validate } from '@cordon/core';
import type { Assessment } from '@cordon/runner';
import { cordonVersion, type ScenarioVersion } from '@cordon/store';
import * as z from 'zod';
import type { Services } from '../services.ts';
import { readDocument } from './versions.ts';

const underWay = new Map<string, Promise<Assessment>>();

/** A version never changes, so it is assessed once, however many ask and however often. */
export function assessVersion(services: Services, version: ScenarioVersion, upTo?: number): Promise<Assessment> {
  validate(z.int().min(1).optional(), upTo, ['upTo']);
  const key = `${version.id}/${upTo}`;
  const assessment = underWay.get(key) ?? recallOrAssess(services, version, upTo).finally(() => underWay.delete(key));
  underWay.set(key, assessment);
  return assessment;
}

async function recallOrAssess(
  { store, threads }: Services,
  version: ScenarioVersion,
  upTo?: number,
): Promise<Assessment> {
  const key = { versionId: version.id, upTo: upTo ?? 0, cordonVersion };
  const stored = await store.prisma.assessment.findFirst({ where: key });
  if (stored) return stored.findings as unknown as Assessment;
  const findings = JSON.parse(await threads.run('assessScenario', await readDocument(store, version), upTo));
  await store.prisma.assessment.createMany({ data: { ...key, findings }, skipDuplicates: true });
  return findings;
}
