// Draws every chart of some SPV files, lists those that are not drawn, and checks that in the others no text
// overlaps or leaves the picture and every number is finite.
// Usage: npx tsx scripts/check-chart-layout.ts FILE-OR-FOLDER...
import { sceneFaults } from '../fixtures/scene-faults.js';
import { drawChart } from '../lib/chart/index.js';
import { loadMeasurer } from '../lib/fonts/index.js';
import { DEFAULT_LIMITS } from '../lib/model/limits.js';
import { SpvError } from '../lib/model/problem.js';
import { chartsOf, openAll } from './charts/files.js';

const measurer = await loadMeasurer();
let [charts, drawn, faulty] = [0, 0, 0];
for await (const output of openAll(process.argv.slice(2))) {
  for (const { name, item } of chartsOf(output)) {
    charts++;
    try {
      const faults = sceneFaults(drawChart(item.load(), measurer, DEFAULT_LIMITS).scene, measurer);
      drawn++;
      if (faults.length > 0) faulty++;
      for (const fault of faults.slice(0, 3)) console.error(`${name}: ${fault}`);
    } catch (error) {
      if (!(error instanceof SpvError)) throw error;
      console.error(`${name}: not drawn: ${error.message}`);
    }
  }
}
console.log(`${drawn} of ${charts} charts are drawn, ${faulty} of them with faults`);
process.exitCode = drawn > 0 && faulty === 0 ? 0 : 1;
