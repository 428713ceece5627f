import { MediaTypeParseError } from './errors.js';

/** Four times what Node allows for all the headers of a request together. */
const MAX_LENGTH = 65_536;

export function checkLength(length: number): void {
  if (length > MAX_LENGTH) {
    throw new MediaTypeParseError(
      `Media type text of ${length} characters is over the limit of ${MAX_LENGTH}`,
      MAX_LENGTH,
    );
  }
}
