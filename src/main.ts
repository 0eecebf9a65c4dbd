#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8';

// These two let the bot fit a 256 MB machine. They must be set before the rest is loaded, hence the late import.
// Left alone, V8 lets some 60 MB of garbage pile up.
setFlagsFromString('--optimize-for-size');
// Each SDK's HTTP parser is WebAssembly, and compiling those a second time takes 10 MB and gains no speed.
setFlagsFromString('--liftoff-only');

await import('./host/run.ts');
