// What Playwright does for Chromium, but not for an ordinary Firefox, which it drives over WebDriver BiDi.
// Playwright is held at 1.64, because later ones send a command that Firefox 153 does not know.

const WIDEST_PHONE = 480;

/** These hold for a whole browser. Playwright and Firefox's own test mode turn off updates and telemetry. */
export function firefoxPreferences({ colorScheme, viewport }) {
  return {
    'network.dns.disabled': true,
    'network.proxy.type': 0,
    'network.trr.mode': 5, // No DNS over HTTPS.
    'ui.systemUsesDarkTheme': Number(colorScheme === 'dark'),
    // A phone's scrollbars take no room. A desktop's do, which Chromium's hidden ones never show.
    'ui.useOverlayScrollbars': Number(viewport?.width <= WIDEST_PHONE),
  };
}

export async function fillDriverGaps(page) {
  // `page.url()` misses a step back or forward within a page, but hears of `replaceState`.
  await page.addInitScript(() => addEventListener('popstate', () => history.replaceState(history.state, '')));
  page.emulateMedia = ({ media }) => page.evaluate(applyRulesFor, media);
}

/** Firefox stays a screen, so for print the two words change places in the page's `@media` rules. */
function applyRulesFor(media) {
  if (media === (window.emulatedMedia ?? 'screen')) return;
  window.emulatedMedia = media;
  const other = { print: 'screen', screen: 'print' };
  for (const sheet of document.styleSheets)
    for (const rule of sheet.cssRules)
      if (rule.media)
        rule.media.mediaText = rule.media.mediaText.replace(/print|screen/g, (word) => other[word]);
}
