import type { Chart, ChartSummary } from '../model/chart.js';
import type { Limits } from '../model/limits.js';
import { SpvError } from '../model/problem.js';
import type { Figure, TextMeasurer } from '../scene/scene.js';

export const summarizeChart: (chart: Chart, limits: Limits) => ChartSummary = (chart) => {
  return { title: chart.title, kind: 'chart', data: [], plotted: [] };
};

export const drawChart: (chart: Chart, measurer: TextMeasurer, limits: Limits) => Figure = () => {
  throw new SpvError('unsupported', 'the element "graph" is not understood');
};
