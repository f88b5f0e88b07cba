import type { NextConfig } from 'next';

const config: NextConfig = {
  output: 'export',
  // Left on, these write files into the project and ask the registry about newer versions.
  agentRules: false,
  experimental: { agentUpgrade: false },
  devIndicators: false,
  allowedDevOrigins: ['127.0.0.1'],
  // The `typecheck` script does this, so that starting Cordon does not wait for it.
  typescript: { ignoreBuildErrors: true },
};

export default config;
