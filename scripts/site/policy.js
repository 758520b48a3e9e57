// The page's Content-Security-Policy. A static host sends no headers of ours, so it goes in the page itself.

import { createHash } from "node:crypto";

const POLICY_TAG = /<meta http-equiv="Content-Security-Policy"[^>]*>/;

/**
 * Replaces what the pattern matches, taking the replacement literally, and fails if the page is not as expected.
 * @param {string} html
 * @param {RegExp} pattern
 * @param {(match: string) => string} replacement
 * @returns {string}
 */
export function mustReplace(html, pattern, replacement) {
  if (html.search(pattern) < 0) throw new Error(`the built page has nothing like ${pattern}`);
  return html.replace(pattern, replacement);
}

/**
 * The page with a policy that allows nothing from elsewhere, and no inline script but those it has now.
 * @param {string} html
 * @returns {string}
 */
export function withPolicy(html) {
  const scripts = [...html.matchAll(/<script(?![^>]*text\/plain)[^>]*>(.*?)<\/script>/gs)];
  // A browser turns every line ending into a line feed before it hashes a script.
  const hashes = scripts.map(([, code]) => `'sha256-${createHash("sha256").update(code.replace(/\r\n?/g, "\n")).digest("base64")}'`);
  const policy = [
    "default-src 'none'",
    `script-src 'self' 'wasm-unsafe-eval' ${hashes.join(" ")}`,
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "font-src 'self' data:",
    "connect-src 'self'",
    "worker-src 'self' blob:",
    "manifest-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
  ];
  const tag = `<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}" />`;
  return mustReplace(html.replace(POLICY_TAG, ""), /<meta charset[^>]*>/, (charset) => charset + tag);
}
