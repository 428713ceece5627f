// The check writes suite.js, sets `origin`, and reads the report.
const { runSuite } = require('./suite.js');

test('the portable suite passes', async () => {
  const report = await runSuite(origin);
  process.stdout.write(JSON.stringify(report));
  expect(report.faults).toEqual([]);
}, 300_000);
