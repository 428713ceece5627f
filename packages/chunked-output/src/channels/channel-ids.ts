// One id holds a client's position in each of its channels. It is their number, and then for each a hash of its key, a
// sequence number and a tag: `2,1x3k9d0a7mq.17.3f9a0c51d2be,q81z0c4hw2.0.a01b77e3c942`. The number shows an id that
// was cut short. The hash only chooses among the channels that the application has named, so it need not be secret.

import { type Position, TAG_LENGTH } from '../log/store.js';

/** At this many channels, an id has at most 1,400 characters. */
export const MAX_CHANNELS = 32;

/** A position that no channel has. It stands for one where the client has a gap, and has not been told yet. */
export const UNKNOWN_POSITION: Position = { sequence: 0, tag: 'x' };

export interface ChannelPosition {
  readonly hash: string;
  readonly position: Position;
}

export function formatChannelsId(channels: readonly ChannelPosition[]): string {
  return channels.length + channels.map(({ hash, position }) => idPart(hash, position)).join('');
}

export function idPart(hash: string, { sequence, tag }: Position): string {
  return `,${hash}.${sequence}.${tag}`;
}

/** The positions by hash. It is `undefined` for text that is not such an id. */
export function parseChannelsId(text: string): Map<string, Position> | undefined {
  const [count, ...parts] = text.split(',', MAX_CHANNELS + 2);
  if (parts.length === 0 || count !== String(parts.length)) return undefined;
  const positions = new Map<string, Position>();
  for (const part of parts) {
    const [, hash, sequence, tag] = /^([0-9a-z]{1,11})\.(\d{1,15})\.([0-9a-f]+|x)$/.exec(part) ?? [];
    if (!hash || !tag || (tag !== UNKNOWN_POSITION.tag && tag.length !== TAG_LENGTH)) return undefined;
    positions.set(hash, { sequence: Number(sequence), tag });
  }
  return positions;
}

/** 53 bits, from two FNV-1a hashes with different primes. Clients hold these, so it must never change. */
export function hashOf(key: string): string {
  let high = 0x811c9dc5;
  let low = 0x811c9dc5;
  for (let i = 0; i < key.length; i++) {
    high = Math.imul(high ^ key.charCodeAt(i), 0x9e3779b1);
    low = Math.imul(low ^ key.charCodeAt(i), 0x01000193);
  }
  return ((high >>> 11) * 2 ** 32 + (low >>> 0)).toString(36);
}
