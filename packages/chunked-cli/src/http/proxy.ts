// Which proxy to use, by the rules under ENVIRONMENT in curl's manual. The usual package for this, proxy-from-env, has
// others: it reads HTTP_PROXY, and its no_proxy covers neither subdomains nor ranges of addresses.
import { BlockList, isIP } from 'node:net';
import { LastingError } from './exchange.js';

export type Environment = Readonly<Record<string, string | undefined>>;

const DEFAULT_PORT = '1080';

export function proxyFor(url: URL, env: Environment): URL | undefined {
  // Not HTTP_PROXY, which any client of a CGI program can set with a Proxy header.
  const variables = url.protocol === 'https:' ? ['https_proxy', 'HTTPS_PROXY'] : ['http_proxy'];
  const variable = variables.find((name) => env[name]);
  if (!variable || isExempt(hostOf(url), env.no_proxy || env.NO_PROXY || '')) return undefined;

  const setting = env[variable] ?? '';
  const text = setting.includes('://') ? setting : `http://${setting}`;
  // The setting may hold a password, so it is not quoted.
  if (!/^https?:/i.test(text) || !URL.canParse(text)) {
    throw new LastingError(`${variable} must name an http or https proxy; to do without it, add the host to no_proxy`);
  }
  const proxy = new URL(text);
  // URL forgets a port of 80, so only the text can say whether there was one.
  if (proxy.protocol === 'http:' && !proxy.port && !/:0*80(\/|$)/.test(text)) proxy.port = DEFAULT_PORT;
  return proxy;
}

/** Without the brackets of an IPv6 address. */
export function hostOf(url: URL): string {
  return url.hostname.replace(/^\[|\]$/g, '');
}

function isExempt(host: string, noProxy: string): boolean {
  const entries = noProxy.toLowerCase().match(/[^\s,]+/g) ?? [];
  return noProxy === '*' || entries.some((entry) => (isIP(host) ? isInRange(host, entry) : isInDomain(host, entry)));
}

function isInDomain(host: string, domain: string): boolean {
  return `.${host.replace(/\.$/, '')}`.endsWith(`.${domain.replace(/^\.|\.$/g, '')}`);
}

function isInRange(address: string, range: string): boolean {
  const [family, width] = isIP(address) === 4 ? (['ipv4', 32] as const) : (['ipv6', 128] as const);
  const [, network = '', bits = width] = /^([^/]+)(?:\/(\d+))?$/.exec(range) ?? [];
  if (isIP(network) !== isIP(address) || Number(bits) > width) return false;
  const list = new BlockList();
  list.addSubnet(network, Number(bits), family);
  return list.check(address, family);
}
