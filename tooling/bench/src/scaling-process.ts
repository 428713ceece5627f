// Prints the named measurements as Markdown. Run it under `--expose-gc`.
import process from 'node:process';
import { measureDownloads } from './download-measurements.js';
import { measureExports } from './export-measurements.js';
import { measureMaps } from './map-measurements.js';
import { measurePartialJson } from './partial-json-measurements.js';
import { raceAnswers } from './redis/answers-race.js';
import { measureFanOut } from './redis/fan-out.js';
import { measureManyAnswers } from './redis/many-answers.js';
import { measureQuietUsers, measureReconnections } from './redis/many-users.js';
import { measureRetention } from './retention-measurements.js';
import { measureStreams } from './stream-measurements.js';
import { measureUploads } from './upload-measurements.js';

const MEASUREMENTS: Record<string, () => string | Promise<string>> = {
  streams: measureStreams,
  downloads: measureDownloads,
  retention: measureRetention,
  uploads: measureUploads,
  exports: measureExports,
  'partial-json': measurePartialJson,
  maps: measureMaps,
  answers: raceAnswers,
  'many-answers': measureManyAnswers,
  'fan-out': measureFanOut,
  'quiet-users': measureQuietUsers,
  reconnections: measureReconnections,
  redis: async () =>
    [
      await raceAnswers(),
      await measureManyAnswers(),
      await measureFanOut(),
      await measureQuietUsers(),
      await measureReconnections(),
    ].join('\n\n'),
};

const measure = MEASUREMENTS[process.argv[2] ?? ''];
if (!measure) throw new RangeError(`Choose from: ${Object.keys(MEASUREMENTS).join(', ')}`);
console.log(await measure());
