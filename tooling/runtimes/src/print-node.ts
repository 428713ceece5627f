// Prints the path of the Node whose version is the argument, such as `26`, so that a shell script can run it.
import process from 'node:process';
import { findNode } from './node.js';

const [version] = process.argv.slice(2);
if (!version) throw new TypeError('Give a version of Node, such as 26');
console.log((await findNode(version)).program);
