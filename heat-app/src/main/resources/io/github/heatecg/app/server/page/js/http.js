/** @file One request to the server. */

/** A refusal, with the server's own words. */
export class Problem extends Error {
  /**
   * @param {number} status
   * @param {string} detail
   */
  constructor(status, detail) {
    super(detail);
    this.status = status;
  }
}

/**
 * Resolves to a successful response.
 * @param {string} path
 * @param {string} key an API key, or "" for none
 * @param {RequestInit} [init]
 */
export async function request(path, key, init) {
  // Encoding leaves a real key as it is, and keeps a mistyped one fit for a header.
  const headers = key ? { Authorization: `Bearer ${encodeURIComponent(key)}` } : undefined;
  const response = await fetch(path, { ...init, headers }).catch((cause) => {
    throw new Error("The server cannot be reached. Check the connection and try again.", { cause });
  });
  if (!response.ok) {
    const problem = await response.json().catch(() => ({}));
    throw new Problem(response.status, problem.detail ?? `the server answered ${response.status}`);
  }
  return response;
}
