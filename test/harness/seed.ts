import fc from 'fast-check';

fc.configureGlobal({ seed: 1776, numRuns: 500 });
