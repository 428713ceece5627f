const SHORT_LENGTH = 1024;
const PIECES_PER_BLOCK = 512;

/**
 * A string that is added to in small pieces. An engine keeps `a + b` as a link between the two, and a chain of a million
 * links costs more memory and collection than its text. So pieces are joined into blocks, and their links die young.
 */
export class GrowingText {
  /** Looking into it between additions would make the engine copy it whole each time. */
  text: string = '';
  #blocks = '';
  /** What follows the blocks. Most strings are too short to need it. */
  #pieces: string[] | undefined;

  add(piece: string): void {
    this.text += piece;
    if (this.#pieces) {
      if (this.#pieces.push(piece) < PIECES_PER_BLOCK) return;
      this.text = this.#blocks + this.#pieces.join('');
    } else if (this.text.length < SHORT_LENGTH) return;
    this.#blocks = this.text;
    this.#pieces = [];
  }
}
