// dist/cli.js. It loads the command line with V8's compiled code from the build, which halves the time to start.
// V8 turns down code that another version made, and then compiles the source as usual.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

const filename = join(__dirname, 'planar.js');
const cache = join(__dirname, 'planar.cache');
const isBuilding = process.env.PLANAR_LENS_WRITE_CACHE === '1';
const cachedData = !isBuilding && existsSync(cache) ? readFileSync(cache) : undefined;
const script = new Script(readFileSync(filename, 'utf8'), { filename, cachedData });
if (isBuilding) process.on('exit', () => writeFileSync(cache, script.createCachedData()));
(script.runInThisContext() as (load: NodeJS.Require) => void)(require);
