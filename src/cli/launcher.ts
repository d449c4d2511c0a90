// dist/cli.js. It loads the command line's bundle, with the compiled code from the build where that is safe.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';
import { readCodeCache, writeCodeCache } from './code-cache';
import { exitOnUnexpectedError } from './crash';

process.on('uncaughtException', exitOnUnexpectedError);
process.on('unhandledRejection', exitOnUnexpectedError);

const filename = join(__dirname, 'planar.js');
const cache = join(__dirname, 'planar.cache');
const isBuilding = process.env.PLANAR_LENS_WRITE_CACHE === '1';
const source = readFileSync(filename);
const cachedData = isBuilding ? undefined : readCodeCache(cache, source);
const script = new Script(source.toString(), { filename, cachedData });
if (isBuilding) process.on('exit', () => writeCodeCache(cache, source, script.createCachedData()));
(script.runInThisContext() as (load: NodeJS.Require) => void)(require);
