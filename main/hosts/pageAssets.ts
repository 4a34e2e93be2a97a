import { readdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';

/** Mantine and ECharts set styles inline. Nothing else is inline, and nothing is remote. */
const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

const MEDIA_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
};

/** Serves the renderer's files by name from a fixed list, so no request can reach another path. */
export function pageAssets(distDir: string): (name: string) => Promise<Response> {
  const folder = join(distDir, 'renderer');
  const names = new Set(readdirSync(folder));
  return async (requested) => {
    const name = requested || 'index.html';
    if (!names.has(name)) return new Response('Not found', { status: 404 });
    const headers = {
      'content-type': MEDIA_TYPES[extname(name)] ?? 'application/octet-stream',
      'content-security-policy': CONTENT_SECURITY_POLICY,
      'x-content-type-options': 'nosniff',
      'referrer-policy': 'no-referrer',
      'cache-control': 'no-store',
    };
    return new Response(new Uint8Array(await readFile(join(folder, name))), { headers });
  };
}
