#!/usr/bin/env node
// Starts the bundled command. Compiling it would take longer than converting a small file, so the build saves V8's
// bytecode for each chunk. Under any other release of Node the chunks are compiled as usual.
import type { Script } from 'node:vm';

/** The build makes one launcher for the command and one for its worker threads. */
declare const ENTRY_CHUNK: string;

interface Chunk {
  exports: unknown;
}
type ChunkFunction = (load: (name: string) => unknown, chunk: Chunk, commandUrl: string, commandFolder: string) => void;

const fs = process.getBuiltinModule('node:fs');
const vm = process.getBuiltinModule('node:vm');
const chunkFolder = `${__dirname}/command`;
const bytecodeFolder = `${chunkFolder}/${process.version}-${process.platform}-${process.arch}`;
const commandUrl = process.getBuiltinModule('node:url').pathToFileURL(`${chunkFolder}/${ENTRY_CHUNK}`).href;
const chunks = new Map<string, Chunk>();

function compile(name: string): Script {
  const filename = `${chunkFolder}/${name}`;
  const bytecode = `${bytecodeFolder}/${name}.bin`;
  const cachedData = fs.existsSync(bytecode) ? fs.readFileSync(bytecode) : undefined;
  const script = new vm.Script(fs.readFileSync(filename, 'utf8'), { filename, cachedData });
  // Only the build sets this. By the exit, the functions that a typical run needs have been compiled.
  if (!cachedData && process.env.SPVKIT_SAVE_BYTECODE) {
    fs.mkdirSync(bytecodeFolder, { recursive: true });
    process.setMaxListeners(0).on('exit', () => fs.writeFileSync(bytecode, script.createCachedData()));
  }
  return script;
}

function load(name: string): unknown {
  if (!name.startsWith('./')) return process.getBuiltinModule(name) ?? module.require(name);
  let chunk = chunks.get(name);
  if (!chunk) {
    chunks.set(name, (chunk = { exports: {} }));
    (compile(name).runInThisContext() as ChunkFunction)(load, chunk, commandUrl, __dirname);
  }
  return chunk.exports;
}

load(ENTRY_CHUNK);
