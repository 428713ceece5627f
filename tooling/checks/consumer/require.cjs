const { readLines } = require('@x/chunked-input');
require('@x/chunked-output');
require('@x/hashmap-core');
require('@x/media-type');
require('@x/multivalued');
require('@x/partial-json');

readLines('a\nb\n')
  .toArray()
  .then((lines) => console.log(...lines));
