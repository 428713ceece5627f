export { asciiIgnoreCase } from './ascii-ignore-case.js';
