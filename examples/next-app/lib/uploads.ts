export const MAX_FILE_MB = 2;
export const MAX_FILE_BYTES = MAX_FILE_MB * 1_000_000;
export const MAX_FILES = 5;

export const TOO_MANY_FILES = `Send at most ${MAX_FILES} files at a time.`;

export function fileTooLarge(name: string): string {
  return `“${name}” is larger than ${MAX_FILE_MB} MB, which is the limit for one file.`;
}

export interface Upload {
  readonly name: string;
  readonly bytes: number;
  readonly sha256: string;
}

export function formatSize(bytes: number): string {
  if (bytes < 1000) return bytes === 1 ? '1 byte' : `${bytes} bytes`;
  return bytes < 999_500 ? `${Math.round(bytes / 1000)} kB` : `${(bytes / 1_000_000).toFixed(1)} MB`;
}
