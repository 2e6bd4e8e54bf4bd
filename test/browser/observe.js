// Runs in the browser, in a page or a worker.
import { convertSamples } from '../package/support/samples.js';

/** Loads the package, converts the samples, and lists what the Content-Security-Policy blocked meanwhile. */
export async function observe(query) {
  const violations = [];
  const marker = new URL('/marker', location.href).href;
  const markerBlocked = new Promise((resolve) => {
    addEventListener('securitypolicyviolation', ({ blockedURI }) => {
      if (blockedURI === marker) resolve();
      else violations.push(blockedURI);
    });
  });

  const mapwright = await import(query.get('entry'));
  if (query.has('codegen')) mapwright.configure({ codegen: true });
  const results = await convertSamples(mapwright);

  // Violations arrive late but in order. Once this deliberate one is in, so are all the others.
  fetch(marker).catch(() => {});
  await markerBlocked;
  return { results, violations: [...new Set(violations)] };
}
