export const BOUNDARY = '----WebKitFormBoundary7MA4YWxkTrZu0gW3';
export const FORM_HEADERS: { 'content-type': string } = { 'content-type': `multipart/form-data; boundary=${BOUNDARY}` };

/** What a browser sends before a file's bytes. */
export function fileHead(filename: string): string {
  const disposition = `Content-Disposition: form-data; name="files"; filename="${filename}"`;
  return `--${BOUNDARY}\r\n${disposition}\r\nContent-Type: image/jpeg\r\n\r\n`;
}
