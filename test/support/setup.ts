import fc from "fast-check";

// Every run makes the same cases. SEED and RUNS explore further.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 20240229), numRuns: Number(process.env.RUNS ?? 100) });
