export { Broadcaster, type BroadcasterOptions } from './broadcast/broadcaster.js';
export { type ChannelSubscribeOptions, Channels, type ChannelsOptions } from './channels/channels.js';
export { ChunkedOutput } from './chunked-output.js';
export type { Chunks } from './flow/source.js';
export type { EventMap, OutgoingEventOf } from './formats/event-map.js';
export type { OutgoingEvent } from './formats/events.js';
export type { OutgoingPart } from './formats/parts/part.js';
export type { StreamState } from './log/store.js';
export type { DelimitedOptions, WriteEventsOptions, WriteJsonArrayOptions, WriteOptions } from './options.js';
export {
  ResumableStreams,
  type ResumableStreamsOptions,
  type StartResult,
  type StreamSubscribeOptions,
} from './resumable/resumable-streams.js';
export type { StreamEndError } from './resumable/stream-subscriber.js';
export { writeEvents, writeJsonArray, writeJsonSeq, writeLines, writeNdjson, writeParts } from './write.js';
