/** Parameters, linked from the last to the first. For the few of a real type, this is far faster to build than a `Map`. */
export type ParameterList =
  { readonly name: string; readonly value: string; readonly previous: ParameterList } | undefined;

export function findValue(list: ParameterList, name: string): string | undefined {
  let link = list;
  while (link !== undefined && link.name !== name) link = link.previous;
  return link?.value;
}

export function toList(parameters: ReadonlyMap<string, string>): ParameterList {
  let list: ParameterList;
  for (const [name, value] of parameters) list = { name, value, previous: list };
  return list;
}

export function toMap(list: ParameterList): Map<string, string> {
  const pairs: [string, string][] = [];
  for (let link = list; link; link = link.previous) pairs.push([link.name, link.value]);
  return new Map(pairs.reverse());
}
