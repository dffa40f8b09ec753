import fc from 'fast-check';

// `SEED=7 npm run test:unit` draws other cases.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 150) });
