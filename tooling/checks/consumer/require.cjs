const { readLines } = require('@x/chunked-input');
require('@x/hashmap-core');
require('@x/media-type');
require('@x/multivalued');

readLines('a\nb\n')
  .toArray()
  .then((lines) => console.log(...lines));
