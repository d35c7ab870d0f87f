// Builds dist/: the library with its types, the command and the viewer.
import { rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { buildViewer } from './build-viewer.js';
import { buildCommand } from './build/command.js';
import { buildTypes } from './build/types.js';

rmSync('dist', { recursive: true, force: true });
await build({
  entryPoints: ['lib/index.ts'],
  outdir: 'dist',
  chunkNames: 'library/[name]-[hash]',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
  packages: 'external',
});
await buildCommand('dist');
writeFileSync('dist/viewer.html', await buildViewer());
buildTypes('dist/types');
