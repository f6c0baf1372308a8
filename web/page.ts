import { createHash } from "node:crypto";
import { brotliCompressSync, constants, gzipSync } from "node:zlib";
import { readAsset } from "../judge/installation/assets.js";
import { contentPolicy, hashSource } from "../judge/reports/content-policy.js";
import { accepts } from "./encoding.js";

/** Each is run once for a page. Brotli's highest qualities would hold up the first visitor for seconds. */
const ENCODERS = {
  br: (text: string) => brotliCompressSync(text, { params: { [constants.BROTLI_PARAM_QUALITY]: 6 } }),
  gzip: (text: string) => gzipSync(text),
  identity: (text: string) => Buffer.from(text),
};

interface Page {
  readonly text: string;
  readonly tag: string;
  readonly headers: Record<string, string>;
  readonly encoded: Partial<Record<keyof typeof ENCODERS, Uint8Array<ArrayBuffer>>>;
}

function inline(document: string, tag: "script" | "style"): string {
  const start = document.indexOf(">", document.indexOf(`<${tag}`)) + 1;
  return document.slice(start, document.indexOf(`</${tag}>`, start));
}

function readPage(name: string): Page {
  const text = readAsset(`reports/assets/${name}.html`);
  const policy = contentPolicy(
    `script-src ${hashSource(inline(text, "script"))}`,
    `style-src ${hashSource(inline(text, "style"))}`,
    "connect-src 'self'",
    // The icon.
    "img-src data:",
    "frame-ancestors 'none'",
    "require-trusted-types-for 'script'",
  );
  const tag = `"${createHash("sha256").update(policy).update(text).digest("base64url").slice(0, 22)}"`;
  const headers = {
    "Content-Type": "text/html; charset=utf-8",
    "Content-Security-Policy": policy,
    "Cache-Control": "no-cache",
    // Weak, since it stands for every encoding.
    ETag: `W/${tag}`,
    Vary: "Accept-Encoding",
    "Referrer-Policy": "no-referrer",
    "X-Content-Type-Options": "nosniff",
  };
  return { text, tag, headers, encoded: {} };
}

const pages = new Map<string, Page>();

/** A whole page as `npm run build` made it, with a policy that lets only its own script and style run. */
export function pageResponse(request: Request, name = "page"): Response {
  const page = pages.get(name) ?? readPage(name);
  pages.set(name, page);
  const { text, tag, headers, encoded } = page;
  if (request.headers.get("If-None-Match")?.includes(tag)) return new Response(null, { status: 304, headers });
  const accepted = request.headers.get("Accept-Encoding");
  const coding = (["br", "gzip"] as const).find((one) => accepts(accepted, one)) ?? "identity";
  encoded[coding] ??= ENCODERS[coding](text);
  const named = coding === "identity" ? {} : { "Content-Encoding": coding };
  return new Response(encoded[coding], { headers: { ...headers, ...named } as Record<string, string> });
}
