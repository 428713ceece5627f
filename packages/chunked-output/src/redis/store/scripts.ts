// The scripts that read and write a log. What they store is described in docs/reference/redis-store.md, and every later
// release must read it.
//
// A log is one hash, so that Redis keeps, expires or evicts it whole. Its key is also the topic of its updates. A running
// stream's key expires after `leaseMs + ttlMs`, so the time that it has left also tells how much of the lease is left.
//
// A reply and an update have one form, which `parseSlice` reads: a line with the head's state, sequence, tag and lease,
// and the start's sequence and tag if there is a start, followed by the entries as they are stored.

import { type Entry, PAGE_BYTES, PAGE_EVENTS, type Slice, type StreamState, TAG_LENGTH } from '../../log/store.js';

/** Redis buffers each update for each process, so larger events are left out, and are read by those who need them. */
const MAX_UPDATE_BYTES = 4 * PAGE_BYTES;

// ARGV[1] is PUBLISH, or SPUBLISH in a cluster.
const PRELUDE = `
local key = KEYS[1]
local version, state, tag, first, last, leaseMs, ttlMs, cancelledBy =
  unpack(redis.call('HMGET', key, 'version', 'state', 'tag', 'first', 'last', 'leaseMs', 'ttlMs', 'cancelledBy'))
if version and version ~= '1' then
  return redis.error_reply('ERR This key is in version ' .. version .. ' of the format; upgrade @x/chunked-output')
end
first, last = tonumber(first), tonumber(last)
local leaseLeft = 0

local function slice(start, startTag, entries)
  local head = string.format('%s %.0f %s %.0f', state, last, tag, leaseLeft)
  if not start then return head .. '\\n' end
  return string.format('%s %.0f %s\\n', head, start, startTag) .. table.concat(entries)
end

local function create(newTag, ...)
  version, state, tag, first, last = '1', 'running', newTag, 0, 0
  redis.call('HSET', key, 'version', version, 'state', state, 'tag', tag, 'first', first, 'last', last, 0, tag, ...)
end

local function append(firstArgument, newTag, newState)
  local start, startTag, fields, entries, size = last, tag, {}, {}, 0
  for i = firstArgument, #ARGV do
    last, tag = last + 1, newTag
    entries[#entries + 1] = tag .. ARGV[i]
    fields[#fields + 1] = last
    fields[#fields + 1] = entries[#entries]
    size = size + #ARGV[i]
  end
  if #fields > 0 or newState ~= state then
    redis.call('HSET', key, 'state', newState, 'tag', tag, 'last', last, unpack(fields))
  end
  state = newState
  if leaseMs then
    leaseLeft = state == 'running' and tonumber(leaseMs) or 0
    redis.call('PEXPIRE', key, leaseLeft + ttlMs)
  end
  return slice(start, startTag, size <= ${MAX_UPDATE_BYTES} and entries or {})
end

local function publish(update)
  redis.call(ARGV[1], key, update)
end

if leaseMs and state == 'running' then
  leaseLeft = math.max(0, redis.call('PTTL', key) - ttlMs)
  if leaseLeft == 0 then
    state = 'abandoned'
    -- Redis may be too full to store this. Then each reader works it out again.
    redis.pcall('HSET', key, 'state', state)
    publish(slice(last, tag, {}))
  end
end`;

/** ARGV is the tag, `leaseMs` and `ttlMs`. */
export const CREATE_STREAM: string = `${PRELUDE}
if not version then
  create(ARGV[2], 'leaseMs', ARGV[3], 'ttlMs', ARGV[4])
  leaseLeft = tonumber(ARGV[3])
  redis.call('PEXPIRE', key, leaseLeft + ARGV[4])
end
return slice()`;

/** ARGV is the tag and the sequence that the events follow, the new state, and the events. */
export const APPEND_TO_STREAM: string = `${PRELUDE}
if not version then return '' end
if tag == ARGV[2] and state == 'running' then
  local alreadyStored = last - ARGV[3]
  if alreadyStored < 0 then publish(append(#ARGV + 1, tag, 'abandoned'))
  else publish(append(5 + alreadyStored, tag, ARGV[4])) end
end
return slice()`;

/** ARGV is a name for this call, so that it gives the same answer if it is sent again. */
export const CANCEL_STREAM: string = `${PRELUDE}
if state ~= 'running' then return cancelledBy == ARGV[2] and 'true' or 'false' end
redis.call('HSET', key, 'cancelledBy', ARGV[2])
publish(append(#ARGV + 1, tag, 'cancelled'))
return 'true'`;

const DAY_MS = 86_400_000;

/**
 * ARGV is a new tag, the publisher's name, the time of this write by its clock, `history`, `ttlMs`, and the events.
 *
 * KEYS[2] has the time of each publisher's latest write, so one that comes again or late adds nothing. The events' tag is
 * made from the one before. So if Redis loses a write and it is sent again after other events, it gets other ids.
 */
export const APPEND_TO_CHANNEL: string = `${PRELUDE}
local publisher, time, history, keepMs = ARGV[3], tonumber(ARGV[4]), ARGV[5], ARGV[6]
local previous = redis.call('ZSCORE', KEYS[2], publisher)
if previous and tonumber(previous) >= time then return '' end
redis.call('ZADD', KEYS[2], ARGV[4], publisher)
redis.call('PEXPIRE', KEYS[2], keepMs)
if not previous then redis.call('ZREMRANGEBYSCORE', KEYS[2], '-inf', time - ${DAY_MS}) end
if not version then create(ARGV[2]) end
local update = append(7, redis.sha1hex(tag .. ARGV[2]):sub(1, ${TAG_LENGTH}), state)
while last - first > tonumber(history) do
  local old = {}
  for i = 1, math.min(last - first - history, ${PAGE_EVENTS}) do old[i] = first + i - 1 end
  first = first + #old
  redis.call('HDEL', key, unpack(old))
  redis.call('HSET', key, 'first', first)
end
redis.call('PEXPIRE', key, keepMs)
publish(update)
return ''`;

/** ARGV is the sequence to start at, whether to give entries, and for a channel `keepMs` and a new tag. Any may be empty. */
export const READ: string = `${PRELUDE}
if ARGV[4] ~= '' then
  if not version then create(ARGV[5]) end
  redis.call('PEXPIRE', key, ARGV[4])
  redis.call('PEXPIRE', KEYS[2], ARGV[4])
end
if not version then return '' end
local start = tonumber(ARGV[2])
if start and start < 0 then start = math.max(first, last + start) end
if not start or start < first or start > last then return slice() end
local startTag = start == last and tag or redis.call('HGET', key, start):sub(1, ${TAG_LENGTH})
local entries, size = {}, 0
while ARGV[3] ~= '' and start + #entries < last and #entries < ${PAGE_EVENTS} and size < ${PAGE_BYTES} do
  local entry = redis.call('HGET', key, start + #entries + 1)
  entries[#entries + 1] = entry
  size = size + #entry
end
return slice(start, startTag, entries)`;

/** Gives `undefined` for the reply about a missing log, and for a message that another program published. */
export function parseSlice(text: string): Slice | undefined {
  const [line, state, last, tag, leaseMs, first, startTag] =
    /^([a-z]+) (\d+) (\w+) (\d+)(?: (\d+) (\w+))?\n/.exec(text) ?? [];
  if (!line || !tag) return undefined;
  const head = { sequence: Number(last), tag, state: state as StreamState, leaseMs: Number(leaseMs) };
  if (!startTag) return { head, start: undefined, entries: [] };
  const start = { sequence: Number(first), tag: startTag };
  const entries: Entry[] = [];
  // An event's only empty line is the one that ends it.
  for (let from = line.length, end = text.indexOf('\n\n', from); end >= 0; end = text.indexOf('\n\n', from)) {
    const sequence = start.sequence + entries.length + 1;
    entries.push({ sequence, tag: text.slice(from, from + TAG_LENGTH), text: text.slice(from + TAG_LENGTH, end + 2) });
    from = end + 2;
  }
  return { head, start, entries };
}
