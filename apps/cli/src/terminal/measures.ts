import { formatCount } from '@cordon/core';

export function formatMetres(metres: number): string {
  return `${metres >= 1000 ? formatCount(Math.round(metres)) : Number(metres.toPrecision(metres >= 100 ? 4 : 3))} m`;
}

export function formatDuration(ms: number): string {
  return ms < 1000 ? `${Number(ms.toPrecision(ms < 100 ? 2 : 3))} ms` : `${(ms / 1000).toFixed(1)} s`;
}
