import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export type CommandLine = readonly [program: string, ...args: string[]];
/** Processes that run one after another, and are timed as one. */
export type Work = readonly CommandLine[];

export interface Measurement {
  readonly seconds: number;
  readonly peakMegabytes: number;
}

/** Either would add the same cost to every Node process, and so flatter the ratios against `node -e 0`. */
const ENVIRONMENT = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, NODE_OPTIONS: undefined };

function execute([program, ...args]: CommandLine): void {
  const { status, error, stderr } = spawnSync(program, args, {
    env: ENVIRONMENT,
    stdio: ['ignore', 'ignore', 'pipe'],
    maxBuffer: 2 ** 28,
  });
  if (error) throw new Error(`cannot run ${program}: ${error.message}`);
  if (status !== 0) throw new Error(`${[program, ...args].slice(0, 12).join(' ')} failed:\n${stderr.toString()}`);
}

export function seconds(work: Work): number {
  const start = performance.now();
  work.forEach(execute);
  return (performance.now() - start) / 1000;
}

/** The largest resident set of any of the processes, as GNU time reports it. */
export function peakMegabytes(work: Work, scratch: string): number {
  const report = join(scratch, 'peak.txt');
  const peaks = work.map((line) => {
    execute(['/usr/bin/time', '-f', '%M', '-o', report, ...line]);
    return (Number(readFileSync(report, 'utf8')) * 1024) / 1e6;
  });
  return Math.max(...peaks);
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}

/** Runs the two in turn, so that both meet the same load. The run that measures memory also warms the caches. */
export function compare(pair: readonly [Work, Work], runs: number, scratch: string): [Measurement, Measurement] {
  const peaks = pair.map((work) => peakMegabytes(work, scratch));
  const rounds = Array.from({ length: runs }, () => pair.map(seconds));
  const side = (i: number): Measurement => ({
    seconds: median(rounds.map((round) => round[i]!)),
    peakMegabytes: peaks[i]!,
  });
  return [side(0), side(1)];
}
