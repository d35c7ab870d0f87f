// Builds the viewer: one HTML file with its script, styles, fonts and sample inside.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, resolve } from 'node:path';
import { deflateRawSync } from 'node:zlib';
import { build, type Metafile, type Plugin } from 'esbuild';
import { licenceNotices } from './build/licences.js';

const { resolve: locate } = createRequire(import.meta.url);

const FONTS = ['Arimo', 'Tinos', 'Cousine'].flatMap((family) =>
  ['400Regular', '400Regular_Italic', '700Bold', '700Bold_Italic'].map((style) =>
    locate(`@expo-google-fonts/${family.toLowerCase()}/${style}/${family}_${style}.ttf`),
  ),
);
const EMBEDDED = ['fixtures/sample.spv', ...FONTS, locate('@resvg/resvg-wasm/index_bg.wasm')];

/** Takes `X.browser.ts` wherever `X.ts` has such a twin. */
const browserTwins: Plugin = {
  name: 'browser-twins',
  setup(bundler) {
    bundler.onResolve({ filter: /^\..*\.js$/ }, ({ path, resolveDir }) => {
      const twin = resolve(resolveDir, path.replace(/\.js$/, '.browser.ts'));
      return existsSync(twin) ? { path: twin } : undefined;
    });
  },
};

/** A module behind a dynamic import is in the bundle too, but does not run until it is imported. */
async function bundle(entry: string): Promise<{ text: string; metafile: Metafile }> {
  const { outputFiles, metafile } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    format: 'iife',
    target: ['chrome114', 'firefox125', 'safari17'],
    legalComments: 'none',
    // pdfkit works out the address of a colour profile when it loads. Only PDF/A would fetch it.
    define: { 'import.meta.url': 'location.href' },
    plugins: [browserTwins],
    metafile: true,
    write: false,
  });
  return { text: outputFiles[0]!.text, metafile };
}

/** Only the one script may run, and nothing may be fetched or sent. */
function securityPolicy(script: string): string {
  const hash = createHash('sha256').update(script).digest('base64');
  return [
    "default-src 'none'",
    `script-src 'sha256-${hash}' 'wasm-unsafe-eval'`,
    "style-src 'unsafe-inline'",
    'img-src data:',
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
}

function embed(name: string, content: Uint8Array | string): string {
  const base64 = deflateRawSync(content, { level: 9 }).toString('base64');
  return `<script type="application/octet-stream" data-file="${name}">${base64}</script>`;
}

function notices(metafile: Metafile): string {
  const own = `spvkit\n\n${readFileSync('LICENSE', 'utf8')}`;
  // The MPL asks that whoever gets the binary is told where its source is.
  const resvg = 'The source of @resvg/resvg-wasm, under the MPL-2.0, is at https://github.com/yisibl/resvg-js.\n';
  return [own, 'The viewer also holds the following.\n', licenceNotices(metafile, EMBEDDED), resvg].join('\n');
}

export async function buildViewer(): Promise<string> {
  const [code, styles] = await Promise.all([bundle('web/main.ts'), bundle('web/styles/index.css')]);
  // After `<!--` in a script, an HTML parser may pass over the script's end tag.
  const script = code.text.replaceAll('<!--', '\\x3C!--');
  const files = EMBEDDED.map((path) => embed(basename(path), readFileSync(path)));
  const parts: Record<string, string> = {
    policy: `<meta http-equiv="Content-Security-Policy" content="${securityPolicy(script)}">`,
    styles: `<style>${styles.text}</style>`,
    icons: readFileSync('web/icons.svg', 'utf8'),
    workspace: readFileSync('web/workspace.html', 'utf8'),
    script: `<script>${script}</script>`,
    // The notices are not compressed, so that they can be read in the file itself.
    notices: notices(code.metafile).replaceAll('&', '&amp;').replaceAll('<', '&lt;'),
    files: files.join('\n'),
    // `pspp-output view` looks for this very text.
    preloaded: '<script type="application/json" id="preloaded">null</script>',
  };
  return readFileSync('web/page.html', 'utf8').replace(/<!-- insert (\w+) -->/g, (_, name: string) => parts[name]!);
}
