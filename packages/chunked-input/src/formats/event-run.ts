import { SPACE } from '../bytes/ascii.js';
import { Run } from '../parsers/run.js';
import type { ServerEvent } from './event-scanner.js';

/** Takes events that have one line of data, and at most a name and an id beside it, as nearly all do. */
export class EventRun extends Run {
  #name = '';
  #id = '';
  #end = 0;
  #lineCount = 0;

  peek(): string | undefined {
    const { text } = this;
    let data: string | undefined;
    this.#name = '';
    this.#id = this.pending.state.lastEventId;
    for (let at = this.position, lineCount = 1; at < text.length; lineCount++) {
      const first = text[at];
      const lineFeed = first === '\n' ? at : text.indexOf('\n', at);
      if (first === '\n' || first === '\r') {
        this.#end = lineFeed + 1;
        this.#lineCount = lineCount;
        return data;
      }
      if (data === undefined && text.startsWith('data:', at)) data = this.#valueAt(at + 5, lineFeed);
      else if (text.startsWith('event:', at)) this.#name = this.#valueAt(at + 6, lineFeed);
      else if (text.startsWith('id:', at)) {
        this.#id = this.#valueAt(at + 3, lineFeed);
        if (this.#id.includes('\0')) break;
      } else break;
      at = lineFeed + 1;
    }
    return undefined;
  }

  pass(data: unknown): ServerEvent<unknown> {
    this.position = this.#end;
    this.chunks++;
    this.lines += this.#lineCount;
    this.pending.state.lastEventId = this.#id;
    return { event: this.#name || 'message', data, id: this.#id };
  }

  #valueAt(start: number, lineFeed: number): string {
    return this.upTo(this.text.charCodeAt(start) === SPACE ? start + 1 : start, lineFeed);
  }
}
