// Regenerates the option reference and the man page.
import { writeFileSync } from 'node:fs';
import { manualFiles } from './manual.js';

for (const [path, content] of await manualFiles()) writeFileSync(path, content);
