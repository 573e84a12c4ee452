/** What keeps a reader from the text of an open page, one line for each fault. Folds are opened first. */
export function layoutFaults(page) {
  return page.evaluate(() => {
    const faults = new Set();
    const name = (element) => `${element.localName} "${element.textContent.trim().slice(0, 30)}"`;
    const isShown = (element) => element.checkVisibility({ visibilityProperty: true, opacityProperty: true });
    const linesOf = (node) => {
      const range = new Range();
      range.selectNodeContents(node);
      return [...range.getClientRects()].filter(({ width }) => width > 0);
    };
    for (const fold of document.querySelectorAll('details')) fold.open = true;
    scrollTo(0, 0);

    const { scrollWidth, clientWidth } = document.documentElement;
    if (scrollWidth > clientWidth) faults.add(`the page pans by ${scrollWidth - clientWidth}px`);

    const controls = [...document.querySelectorAll('button, select, input, summary, .anchor')]
      .filter(isShown)
      .map((control) => ({ control, box: control.getBoundingClientRect() }));
    const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    while (texts.nextNode()) {
      const { data, parentElement: parent } = texts.currentNode;
      if (!data.trim() || !isShown(parent) || parent.closest('.skip')) continue;
      let clipper = parent;
      while (clipper.parentElement && getComputedStyle(clipper).overflowX === 'visible')
        clipper = clipper.parentElement;
      const { overflowX, textOverflow } = getComputedStyle(clipper);
      const room = clipper.getBoundingClientRect();
      const scrolls = overflowX === 'auto' && clipper.scrollWidth > clipper.clientWidth;
      for (const line of linesOf(texts.currentNode)) {
        if (!scrolls && textOverflow !== 'ellipsis' && line.right > room.right + 1)
          faults.add(`${name(parent)} is cut off`);
        // Text that scrolls passes every place in its box.
        const { left, right } = scrolls ? room : { left: line.left, right: Math.min(line.right, room.right) };
        const [top, bottom] = [Math.max(line.top, room.top), Math.min(line.bottom, room.bottom)];
        for (const { control, box } of controls) {
          const across = Math.min(right, box.right) - Math.max(left, box.left);
          const down = Math.min(bottom, box.bottom) - Math.max(top, box.top);
          // The boxes of closely set lines overlap a little, and a control that scrolls with the text stays beside it.
          const isOver = across > 1 && down > line.height / 4 && !(scrolls && clipper.contains(control));
          if (isOver && !control.contains(parent)) faults.add(`${name(control)} covers ${name(parent)}`);
        }
      }
    }

    for (const cell of document.querySelectorAll('td:not(:has(*))')) {
      const words = cell.textContent.trim().split(/\s+/).length;
      if (words > 3 && linesOf(cell).length > words * 0.75)
        faults.add(`${name(cell)} has a word on each line`);
    }
    return [...faults];
  });
}
