// The rules that the package tests in memory, on one server and on a cluster.
import { afterAll, afterEach, beforeAll, describe } from 'vitest';
import { testChannels } from '../../../../packages/chunked-output/test/channel-rules.js';
import { testStreams } from '../../../../packages/chunked-output/test/stream-rules.js';
import { describeWith } from '../programs.js';
import { clients, SERVER, startRedis } from './setup.js';
import { clusterClients, expectExpiries, openStore, startCluster } from './store-setup.js';

const deployments = {
  'one server': { clients, start: async (cleanUp) => [await startRedis([], cleanUp)] },
  'a cluster': { clients: clusterClients, start: startCluster },
};

describeWith(SERVER, () => {
  describe.each(Object.keys(deployments))('on %s', (deployment) => {
    const { clients, start } = deployments[deployment];
    const cleanUps = [];
    let nodes;
    beforeAll(async () => {
      nodes = await start((cleanUp) => cleanUps.push(cleanUp));
    }, 60_000);
    afterAll(() => Promise.all(cleanUps.map((cleanUp) => cleanUp())));
    afterEach(() => Promise.all(nodes.map((node) => expectExpiries(node, 'test'))));

    let tests = 0;
    describe.each(Object.keys(clients))('with %s', (name) => {
      const opening = (kind) => async (options) => {
        const prefix = `test${tests++}:`;
        const open = async () => openStore(await clients[name](nodes[0].port), { prefix, ...options })[kind];
        return { here: await open(), there: await open() };
      };
      describe('streams', () => testStreams(opening('streams')));
      describe('channels', () => testChannels(opening('channels')));
    });
  });
});
