import type { CacheQuery, CacheReport, Release } from "../release";
import { isImmutable, PAGE, SiteCache } from "./site-cache";

declare const self: ServiceWorkerGlobalScope;
/** Filled in by scripts/offline.ts. */
declare const RELEASE: Release;

/** How long a page waits for a server that neither answers nor refuses. */
const PATIENCE_MS = 1_000;

const release = RELEASE;
const { scope } = self.registration;
const paths = new Set(release.files.map(({ path }) => path));
const cache = new SiteCache(release, scope);

// Taking over at once disturbs no open page, since the files of its release stay.
self.addEventListener("install", (event) => event.waitUntil(cache.fill().then(() => self.skipWaiting())));
self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));
self.addEventListener("message", (event) =>
  event.waitUntil(report(event.data as CacheQuery, event.ports[0])),
);
self.addEventListener("fetch", (event) => {
  const { url, method } = event.request;
  if (method !== "GET" || !url.startsWith(scope)) return;
  const path = url.slice(scope.length).replace(/[?#].*/, "") || PAGE;
  if (isImmutable(path)) event.respondWith(cacheFirst(path, event));
  else if (paths.has(path)) event.respondWith(serverFirst(path, event.request));
});

async function cacheFirst(path: string, event: FetchEvent): Promise<Response> {
  const kept = await cache.find(path).catch(() => undefined);
  if (kept) return kept;
  const response = await fetch(event.request);
  // If it cannot be stored, `report` still lists it as missing.
  if (paths.has(path)) event.waitUntil(cache.keep(path, response.clone()).catch(() => undefined));
  return response;
}

/**
 * Asks the server first, so that a reload brings the newest release, a watched folder, or whatever else has taken
 * this port on localhost.
 */
async function serverFirst(path: string, request: Request): Promise<Response> {
  const fetching = fetch(request);
  const patience = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MS));
  const response = await Promise.race([fetching.catch(() => undefined), patience]);
  return response && response.status < 500 ? response : ((await cache.find(path)) ?? fetching);
}

async function report({ entryUrl }: CacheQuery, port: MessagePort | undefined): Promise<void> {
  const isCurrent = entryUrl === new URL(release.entry, scope).href;
  // A forced reload leaves a page without its service worker.
  await self.clients.claim();
  const pages = await self.clients.matchAll({ includeUncontrolled: true });
  const isAlone = pages.filter(({ url }) => url.startsWith(scope)).length === 1;
  const { installing, waiting } = self.registration;
  if (isCurrent && isAlone && !installing && !waiting) await cache.dropOtherReleases();
  port?.postMessage({ isCurrent, missing: await cache.missing() } satisfies CacheReport);
}
