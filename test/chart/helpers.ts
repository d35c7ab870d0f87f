import { expect } from 'chai';
import { zip } from '../../fixtures/build.js';
import { chartMembers } from '../../fixtures/chart.js';
import { flatten, sceneFaults, textsOf } from '../../fixtures/scene-faults.js';
import { openArchive } from '../../lib/archive/open.js';
import { drawChart, summarizeChart } from '../../lib/chart/index.js';
import { loadMeasurer } from '../../lib/fonts/index.js';
import { DEFAULT_LIMITS } from '../../lib/model/limits.js';
import { SpvError } from '../../lib/model/problem.js';
import { readChart } from '../../lib/read/chart/index.js';

/** Reads a chart from its `xml` and, if they are given, its `data` and `csv`. */
export async function readMembers(members, limits = DEFAULT_LIMITS) {
  const archive = await openArchive(zip({ 'outputViewer0000000000.xml': '<heading/>', ...members }), { limits });
  return readChart(Object.fromEntries(Object.keys(members).map((name) => [name, name])), archive, limits);
}

export const read = (spec, limits = DEFAULT_LIMITS) => readMembers(chartMembers(spec), limits);

export async function summarize(spec) {
  return summarizeChart(await read(spec), DEFAULT_LIMITS);
}

/** The rows of the first plotted frame, or of the one with a name. */
export async function plotted(spec, name = undefined) {
  const frames = (await summarize(spec)).plotted;
  return frames.find((frame) => name === undefined || frame.name === name).rows;
}

/** Draws a chart, which must be free of overlaps and NaN. */
export async function draw(spec, limits = DEFAULT_LIMITS) {
  const measurer = await loadMeasurer();
  const figure = drawChart(await read(spec, limits), measurer, limits);
  expect(sceneFaults(figure.scene, measurer)).to.deep.equal([]);
  const [shapes, texts] = [flatten(figure.scene.shapes), textsOf(figure.scene)];
  return {
    ...figure,
    shapes,
    texts,
    words: texts.map(({ text }) => text),
    /** The first rectangle is the background. */
    bars: shapes.filter(({ type }) => type === 'rectangle').slice(1),
    dots: shapes.filter(({ type }) => type === 'circle'),
    /** The paths in the fixtures' `line` style. */
    lines: shapes.filter(({ type, stroke }) => type === 'path' && stroke?.width === 1.5),
    at: (word) => texts.find(({ text }) => text === word),
  };
}

/** The error that drawing the chart throws. */
export async function failure(spec, limits = DEFAULT_LIMITS) {
  const error = await draw(spec, limits).then(
    () => undefined,
    (thrown) => thrown,
  );
  expect(error).to.be.instanceOf(SpvError);
  return error;
}

export function expectClose(actual, expected, tolerance = 1e-6) {
  expect(actual).to.have.length(expected.length);
  actual.forEach((value, i) => expect(value, `at ${i}`).to.be.closeTo(expected[i], tolerance));
}

export const observations = (values, weights = []) => values.map((value, i) => ({ value, weight: weights[i] ?? 1 }));
