import { build } from 'esbuild';
import { failIfAny } from '../workspace.js';

/** A bundler cannot drop the unused parts of CommonJS, so it must get the ES modules, even for `require`. */
export async function checkBundler(project: string): Promise<void> {
  for (const platform of ['browser', 'node'] as const) {
    const { metafile } = await build({
      absWorkingDir: project,
      entryPoints: ['both-ways.cjs'],
      external: ['node:*'],
      bundle: true,
      platform,
      metafile: true,
      write: false,
    });
    const ours = Object.entries(metafile.inputs).filter(([path]) => path.includes('@x/'));
    if (ours.length === 0) throw new Error('The bundle holds none of the libraries');
    failIfAny(ours.filter(([, { format }]) => format !== 'esm').map(([path]) => `A ${platform} bundle took ${path}`));
  }
  console.log('  esbuild takes only the ES modules');
}
