/** Counts are pinned for the seeds that run unless the environment asks for others. */
export const hasUsualSeeds = !process.env.HOLORM_TEST_SEED && !process.env.HOLORM_TEST_RUNS;
