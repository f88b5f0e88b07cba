import { storedJson } from '../graphql/stored-json.ts';

export const loadResult = storedJson('RunOutput', 'runId', 'result');
export const loadTrace = storedJson('RunOutput', 'runId', 'trace');
