// Vitest finds this from each package. The limit only catches a hang, and a long property run has none.
export default { test: { testTimeout: process.env.PROPERTY_FACTOR ? 0 : 60_000 } };
