// Importing these as modules would evaluate all of their lazy exports, which costs a tenth of a short run.
export const fs = process.getBuiltinModule('node:fs');
export const util = process.getBuiltinModule('node:util');
