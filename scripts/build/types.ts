import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import ts from 'typescript';

const ENTRY = 'lib/index.ts';

/** Writes the declarations that the public API reaches, and no others. `npm run typecheck` does the checking. */
export function buildTypes(folder: string): void {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile) as { config: { compilerOptions: object } };
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, '.');
  const program = ts.createProgram([ENTRY], {
    ...options,
    declaration: true,
    emitDeclarationOnly: true,
    noCheck: true,
  });

  const sources = new Set([resolve(ENTRY)]);
  for (const source of sources) {
    const path = join(folder, relative('.', source).replace(/\.ts$/, '.d.ts'));
    const { emitSkipped } = program.emit(program.getSourceFile(source), (_, text) => {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, text);
      for (const { fileName } of ts.preProcessFile(text).importedFiles) {
        // A user would have to install the types of any package that appears here.
        if (!fileName.startsWith('.')) throw new Error(`the public types reach ${fileName} through ${source}`);
        sources.add(resolve(dirname(source), fileName.replace(/\.js$/, '.ts')));
      }
    });
    if (emitSkipped) throw new Error(`cannot write the declarations of ${source}`);
  }
}
