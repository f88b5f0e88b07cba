import { type ChildProcess, spawn, type SpawnOptions, type StdioOptions } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { installationPath } from '@cordon/store';
import { familyOf, livingProcesses } from './process-table.ts';

export const PATIENCE = { timeout: 150_000, interval: 100 };

/** Whether `condition` came true in time. Vitest's own waits work only inside a test. */
export async function eventually(condition: () => boolean | Promise<boolean>): Promise<boolean> {
  for (const deadline = Date.now() + PATIENCE.timeout; Date.now() < deadline; await sleep(PATIENCE.interval)) {
    if (await condition()) return true;
  }
  return false;
}

type Settings = Record<string, string>;
type Launch = SpawnOptions & { readonly nodeFlags?: string[]; readonly input?: string | Buffer };

/** A folder and some settings, on which the real `cordon` is run. Disposing of it ends whatever it started. */
export class Machine implements AsyncDisposable {
  readonly folder = fs.mkdtempSync(path.join(os.tmpdir(), 'cordon-machine-'));
  readonly dataDir = path.join(this.folder, 'data');
  readonly #settings: Settings;
  readonly #started: Cordon[] = [];

  constructor(settings: Settings = {}) {
    this.#settings = { PORT: '0', CORDON_WORKERS: '1', CORDON_DATA_DIR: this.dataDir, ...settings };
  }

  start(words: string[], settings: Settings = {}, { nodeFlags = [], input, ...options }: Launch = {}): Cordon {
    // Nothing else is inherited, least of all a developer's own DATABASE_URL.
    const env = { PATH: process.env.PATH, HOME: this.folder, ...this.#settings, ...settings };
    const command = [...nodeFlags, installationPath('bin', 'cordon.js'), ...words];
    // It has a process group of its own, as in a terminal. The channel ends it should the tests be interrupted.
    const stdio: StdioOptions = ['pipe', 'pipe', 'pipe', 'ipc'];
    const child = spawn(process.execPath, command, { cwd: this.folder, env, stdio, detached: true, ...options });
    child.stdin?.on('error', () => {}).end(input);
    this.#started.push(new Cordon(child));
    return this.#started[this.#started.length - 1];
  }

  /** Runs a command that should succeed, and gives what it printed. */
  async run(words: string[], settings?: Settings, input?: Buffer): Promise<Buffer> {
    const { code, stdout, stderr } = await this.start(words, settings, { input }).ended;
    if (code !== 0) throw new Error(`cordon ${words.join(' ')} exited with ${code}:\n${stderr}`);
    return stdout;
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await Promise.all(this.#started.map((cordon) => cordon.dispose()));
    fs.rmSync(this.folder, { recursive: true });
  }
}

export class Cordon {
  readonly pid: number;
  readonly ended: Promise<{ code: number | null; stdout: Buffer; stderr: string }>;
  readonly #child: ChildProcess;
  readonly #stdout: Buffer[] = [];
  #stderr = '';

  constructor(child: ChildProcess) {
    this.#child = child;
    this.pid = Number(child.pid);
    child.stdout?.on('data', (chunk: Buffer) => this.#stdout.push(chunk));
    child.stderr?.on('data', (chunk: Buffer) => (this.#stderr += chunk.toString()));
    this.ended = once(child, 'close').then(([code]) => ({
      code,
      stdout: Buffer.concat(this.#stdout),
      stderr: this.#stderr,
    }));
  }

  get alive(): boolean {
    return this.#child.exitCode === null && this.#child.signalCode === null;
  }

  /** Waits for `pattern` in what it prints, and gives the pattern's group. */
  async prints(pattern: RegExp): Promise<string> {
    const output = (): string => `${Buffer.concat(this.#stdout).toString()}\n${this.#stderr}`;
    await eventually(() => pattern.test(output()) || this.#child.stderr!.closed);
    const match = pattern.exec(output());
    if (!match) throw new Error(`Cordon did not print ${pattern}, but:\n${output()}`);
    return match[1];
  }

  /** A server's address, or a worker's name. */
  ready(): Promise<string> {
    return this.prints(/^(?:Cordon is running at|Worker) (\S+)/m);
  }

  signal(signal: NodeJS.Signals): void {
    this.#child.kill(signal);
  }

  /** Does `end`, and waits until neither this process nor any that it started is left. */
  async endBy(end: (family: number[]) => void): Promise<void> {
    const family = familyOf(this.pid);
    end(family);
    const left = (living = livingProcesses()): number[] => family.filter((pid) => living.has(pid));
    if (!(await eventually(() => left().length === 0))) throw new Error(`Still running: ${left().join(', ')}`);
  }

  async dispose(): Promise<void> {
    if (!this.alive) return;
    await this.endBy(() => (['SIGTERM', 'SIGCONT'] as const).forEach((signal) => this.signal(signal)));
  }
}
