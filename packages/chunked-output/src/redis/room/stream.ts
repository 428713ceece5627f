// The commands that read and write a room's stream.
//
// Redis does not tell a reader that entries are missing. So each entry holds the id of the one before it, and a reader
// that finds any other id there knows that the stream was trimmed, deleted or restored from an older copy. Reading the
// newest id and adding the next entry must be one step, which takes a script.

import { PAGE_EVENTS } from '../../log/store.js';
import { type Entry, parseEntries, type StoredEvent } from './entry.js';
import { type Position, positionOf } from './position.js';

/** Sends a command about the room's key, which goes between the two lists of words. */
export type Send = (beforeKey: readonly string[], afterKey: readonly string[]) => Promise<unknown>;

// ARGV[1] is the sequence number for the first entry of a new stream.
// Redis refuses that id if a stream that was trimmed to nothing has had a higher one, and then chooses the id itself.
const NEWEST_SCRIPT = `
local newest = redis.call('XREVRANGE', KEYS[1], '+', '-', 'COUNT', 1)[1]
if newest then return newest[1] end
local now = redis.call('TIME')
local id = string.format('%.0f-%s', now[1] * 1000 + math.floor(now[2] / 1000), ARGV[1])
if redis.pcall('XADD', KEYS[1], id, 'previous', '') == id then return id end
return redis.call('XADD', KEYS[1], '*', 'previous', '')`;

// ARGV is the batch's name, an id from before it was first sent, how many entries to keep, and four fields an event.
// It answers with the id before the batch and the batch's first id. A batch that is already there is not added again.
// The id is empty for a command that cannot be sent twice.
//
// If the clock is behind the newest entry, it is moved on by whole minutes. Simply taking that entry's time would give
// the next event the id of one that a restart has lost.
const APPEND_SCRIPT = `
local batch, since = ARGV[1], ARGV[2]
local recent
if since == '' then recent = redis.call('XREVRANGE', KEYS[1], '+', '-', 'COUNT', 1)
else recent = redis.call('XRANGE', KEYS[1], since, '+') end
if #recent == 0 or (since ~= '' and recent[1][1] ~= since) then return {} end
for _, entry in ipairs(recent) do
  if entry[2][4] == batch then return {entry[2][2], entry[1]} end
end
local previous = recent[#recent][1]
local previousTime, sequence = string.match(previous, '(%d+)-(%d+)')
local now = redis.call('TIME')
local time = now[1] * 1000 + math.floor(now[2] / 1000)
time = time + math.max(0, math.ceil((previousTime - time) / 60000)) * 60000
local reply = {previous}
for i = 4, #ARGV, 4 do
  sequence = sequence + 1
  previous = redis.call('XADD', KEYS[1], string.format('%.0f-%.0f', time, sequence), 'previous', previous,
    'batch', batch, 'event', ARGV[i], 'retry', ARGV[i + 1], 'type', ARGV[i + 2], 'data', ARGV[i + 3])
  reply[2] = reply[2] or previous
end
redis.call('XTRIM', KEYS[1], 'MAXLEN', ARGV[3])
return reply`;

// ARGV is the lowest id to give, and a size in bytes. It answers with the newest id, and entries until that size is
// reached. Redis can limit a range only by a count, so each step asks for what would fit at the size seen so far.
const PAGE_SCRIPT = `
local from, maxBytes, entries, bytes, count = ARGV[1], tonumber(ARGV[2]), {}, 0, 1
while count > 0 do
  local range = redis.call('XRANGE', KEYS[1], from, '+', 'COUNT', count)
  for _, entry in ipairs(range) do
    if bytes >= maxBytes then break end
    entries[#entries + 1] = entry
    for _, word in ipairs(entry[2]) do bytes = bytes + #word + 1 end
  end
  if #range < count and bytes < maxBytes and #entries > 0 then return {entries[#entries][1], entries} end
  if #range == 0 then break end
  local time, sequence = string.match(entries[#entries][1], '(%d+)-(%d+)')
  from = string.format('%s-%.0f', time, sequence + 1)
  count = math.min(2 * count, ${PAGE_EVENTS} - #entries, math.ceil((maxBytes - bytes) * #entries / bytes))
end
local newest = redis.call('XREVRANGE', KEYS[1], '+', '-', 'COUNT', 1)[1]
return {newest and newest[1] or '', entries}`;

export interface Batch {
  /** Unique to this batch. */
  readonly name: string;
  readonly events: readonly StoredEvent[];
}

export interface Appended {
  readonly previousId: string;
  /** The other events have the same time, and the sequence numbers that follow. */
  readonly first: Position;
}

export interface StreamPage {
  /** It is `undefined` if the stream has no entry. */
  readonly newest: Position | undefined;
  readonly entries: readonly Entry[];
}

/** The newest entry's position. An empty stream gets a first entry with no event, so that it has an id to give. */
export async function findOrCreateNewest(send: Send): Promise<Position> {
  // A random start keeps two streams that were made in the same millisecond from having the same ids.
  const [sequence] = crypto.getRandomValues(new Uint32Array(1));
  return positionOf(String(await send(['eval', NEWEST_SCRIPT, '1'], [String(sequence)])));
}

/**
 * Adds a batch once, however often the command is sent: the script first looks for it in the entries after `sinceId`.
 * If that entry has gone, the script cannot tell, so it adds nothing and this gives `undefined`. With an empty
 * `sinceId` it does not look, and gives `undefined` only if there is no stream.
 */
export async function append(
  send: Send,
  batch: Batch,
  sinceId: string,
  maxLength: number,
): Promise<Appended | undefined> {
  const words = [batch.name, sinceId, String(maxLength)];
  for (const { event, retry, type, data } of batch.events) words.push(event, retry, type, data);
  const [previousId, firstId] = (await send(['eval', APPEND_SCRIPT, '1'], words)) as unknown[];
  return firstId === undefined ? undefined : { previousId: String(previousId), first: positionOf(String(firstId)) };
}

/** Resolves when an entry follows a position, or after `waitMs`. */
export function waitForEntry(send: Send, position: Position, waitMs: number): Promise<unknown> {
  return send(['xread', 'COUNT', '1', 'BLOCK', String(waitMs), 'STREAMS'], [position.id]);
}

/** The entries after a position, until they have `maxBytes`. */
export async function readPage(send: Send, { time, sequence }: Position, maxBytes: number): Promise<StreamPage> {
  const reply = await send(['eval', PAGE_SCRIPT, '1'], [`${time}-${sequence + 1}`, String(maxBytes)]);
  const [newestId, entries] = reply as unknown[];
  return { newest: String(newestId) ? positionOf(String(newestId)) : undefined, entries: parseEntries(entries) };
}
