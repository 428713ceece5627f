import type { KeepAliveRule } from '../formats/format.js';
import { LONGEST_TIMEOUT_MS } from '../runtime.js';

/** Sends a format's keep-alive text after a silence, so that a proxy does not close the connection as idle. */
export class KeepAlive {
  readonly #rule: KeepAliveRule;
  readonly #send: (text: string) => void;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(rule: KeepAliveRule, send: (text: string) => void) {
    this.#rule = rule;
    this.#send = send;
  }

  get text(): string {
    return this.#rule.text;
  }

  /** A silence begins now. */
  restart(): void {
    const { text, intervalMs } = this.#rule;
    this.stop();
    if (intervalMs > 0 && intervalMs <= LONGEST_TIMEOUT_MS)
      this.#timer = setTimeout(() => this.#send(text), intervalMs);
  }

  stop(): void {
    clearTimeout(this.#timer);
  }
}
