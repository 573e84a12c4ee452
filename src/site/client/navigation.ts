const BELOW_BAR = 90;

/** The places that the navigation leads to on this page, in page order. */
const stops = [...document.querySelectorAll<HTMLAnchorElement>('.sidebar a[href^="#"]')].flatMap((link) => {
  const target = document.getElementById(decodeURIComponent(link.hash.slice(1)));
  return target ? { link, target } : [];
});

/** The index of the last stop that has been scrolled to, or -1. */
function currentStop(): number {
  let [low, high] = [0, stops.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((stops[middle]?.target.getBoundingClientRect().top ?? 0) <= BELOW_BAR) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

export function step(by: number): void {
  const next = stops[currentStop() + by];
  if (next) location.replace(next.link.href);
  else if (by < 0) scrollTo(0, 0);
}

export function toggleNavigation(): void {
  const toggled = document.body.classList.toggle('nav-toggled');
  document.querySelector('.menu')?.setAttribute('aria-expanded', String(toggled));
}

export function setUpNavigation(): void {
  const sidebar = document.querySelector<HTMLElement>('.sidebar');
  if (!sidebar) return;
  // Not `scrollIntoView`, which would also move the page and the keyboard's starting point.
  const reveal = (link: Element | null | undefined): void => {
    const top = link?.getBoundingClientRect().top ?? 0;
    if (link && (top < BELOW_BAR || top > innerHeight - BELOW_BAR))
      sidebar.scrollTop += top - innerHeight / 2;
  };
  let marked: HTMLAnchorElement | undefined;
  const mark = (): void => {
    const link = stops[currentStop()]?.link;
    if (link === marked) return;
    marked?.removeAttribute('aria-current');
    marked = link;
    link?.setAttribute('aria-current', 'location');
    for (let item = link?.closest('li'); item; item = item.parentElement?.closest('li'))
      item.querySelector(':scope > .twist')?.setAttribute('aria-expanded', 'true');
    reveal(link);
  };
  reveal(sidebar.querySelector('[aria-current="page"]'));
  addEventListener('scroll', mark, { passive: true });
  mark();
  // On a phone the navigation covers the page, and a link in it or among search results may stay on that page.
  addEventListener('click', ({ target }) => {
    const covers = document.body.matches('.nav-toggled') && sidebar.offsetWidth > innerWidth * 0.9;
    if (covers && (target as Element).closest('a')) toggleNavigation();
  });
}
