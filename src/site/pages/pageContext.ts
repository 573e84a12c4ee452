import type { Page, Section } from '../../base/model/page.js';
import type { PageText } from '../../engine/render/pageText.js';
import type { PreviewAssets } from '../../styles/previews/previewAssets.js';
import type { HtmlContext } from '../html/markdownToHtml.js';
import type { LayerNames } from './layerNames.js';
import type { ShownPreview } from './previewPages.js';
import type { SiteMap } from './siteMap.js';

export interface PageContext {
  page: Page;
  text: PageText;
  map: SiteMap;
  assets: PreviewAssets;
  html: HtmlContext;
  layerNames: LayerNames;
  /** Collects the previews of the whole site, which each get a page of their own. */
  shownPreviews: ShownPreview[];
  /** The address of any section, from this page. */
  urlOf(section: Section): string;
  renderPartial(name: string, view: object): string;
}
