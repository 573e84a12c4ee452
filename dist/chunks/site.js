const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_project = require("./project.js");
const require_start = require("./start.js");
const require_engine = require("./engine.js");
const require_runTemplates = require("./runTemplates.js");
const require_sectionStyles = require("./sectionStyles.js");
const require_toModel = require("./toModel.js");
const require_previewAssets = require("./previewAssets.js");
let node_module = require("node:module");
const require_lib$1 = require("./lib2.js");
const require_parseMarkdown = require("./parseMarkdown.js");
const require_nodes = require("./nodes.js");
const require_formulas = require("./formulas.js");
const require_names = require("./names.js");
const require_importTargets = require("./importTargets.js");
const require_frontMatter = require("./frontMatter.js");
const require_mustache = require("./mustache.js");
// node_modules/micromark-util-sanitize-uri/index.js
function normalizeUri(value) {
	const result = [];
	let index = -1;
	let start = 0;
	let skip = 0;
	while (++index < value.length) {
		const code = value.charCodeAt(index);
		let replace = "";
		if (code === 37 && require_parseMarkdown.asciiAlphanumeric(value.charCodeAt(index + 1)) && require_parseMarkdown.asciiAlphanumeric(value.charCodeAt(index + 2))) skip = 2;
		else if (code < 128) {
			if (!/[!#$&-;=?-Z_a-z~]/.test(String.fromCharCode(code))) replace = String.fromCharCode(code);
		} else if (code > 55295 && code < 57344) {
			const next = value.charCodeAt(index + 1);
			if (code < 56320 && next > 56319 && next < 57344) {
				replace = String.fromCharCode(code, next);
				skip = 1;
			} else replace = "�";
		} else replace = String.fromCharCode(code);
		if (replace) {
			result.push(value.slice(start, index), encodeURIComponent(replace));
			start = index + skip + 1;
			replace = "";
		}
		if (skip) {
			index += skip;
			skip = 0;
		}
	}
	return result.join("") + value.slice(start);
}
// src/engine/output/writeSite.ts
const MANIFEST = ".docstrata-site.json";
const IN_THE_WAY = "docstrata did not write this and will not overwrite it. Move it, or choose another folder with --out.";
function writeSite(folder, shown, content) {
	const rules = [...content.keys()].map((path) => `/${path.replace(/[\\*?[\] ]/g, "\\$&")}`);
	const files = new Map([
		...content,
		[".nojekyll", ""],
		[".docignore", `${rules.sort().join("\n")}\n`]
	]);
	const show = (path) => require_start.joinPath(shown, path);
	const listing = require_project.diskListing(folder);
	const earlier = new Map(listing.kind(MANIFEST) === "file" ? readManifest((0, node_path.join)(folder, MANIFEST)) : []);
	const holds = (path, wanted) => listing.kind(path) === "file" && require_engine.digest((0, node_fs.readFileSync)((0, node_path.join)(folder, path))) === wanted;
	const digests = new Map([...files].map(([path, bytes]) => [path, require_engine.digest(Buffer.from(bytes))]));
	const stale = new Set([...files.keys()].filter((path) => !holds(path, digests.get(path))));
	const diagnostics = [...stale, MANIFEST].flatMap((path) => {
		const blocked = require_start.ancestorsOf(path).find((above) => ![void 0, "folder"].includes(listing.kind(above)));
		const ours = listing.kind(path) === "file" && (path === MANIFEST ? earlier.size > 0 : earlier.has(path));
		const obstacle = blocked ?? (listing.kind(path) && !ours ? path : void 0);
		return obstacle === void 0 ? [] : require_project.errorAt({
			path: show(obstacle),
			line: 1
		}, IN_THE_WAY);
	});
	const obsolete = [...earlier].filter(([path, known]) => !files.has(path) && holds(path, known)).map(([path]) => path);
	const wanted = [...files.keys(), MANIFEST];
	diagnostics.push(...findTwins(wanted, show), ...require_engine.findLookalikes(listing, {
		wanted,
		removed: new Set(obsolete),
		show
	}));
	if (diagnostics.length > 0) return {
		changed: 0,
		diagnostics: [...new Map(diagnostics.map((each) => [each.path, each])).values()]
	};
	const owned = new Map([...digests].filter(([path]) => earlier.has(path) || stale.has(path)));
	if (stale.size + obsolete.length === 0) return {
		changed: 0,
		diagnostics
	};
	const put = (path, content) => ({
		path,
		shown: show(path),
		content
	});
	const record = (entries) => put(MANIFEST, `${JSON.stringify({
		version: 1,
		files: Object.fromEntries(entries)
	}, void 0, 1)}\n`);
	require_engine.writeTogether(folder, [
		record(new Map([...earlier, ...owned])),
		...[...obsolete, ...stale].map((path) => put(path, files.get(path))),
		record(owned)
	]).keep();
	return {
		changed: stale.size + obsolete.length,
		diagnostics
	};
}
function findTwins(paths, show) {
	const spellings = new Map(paths.map((path) => [require_start.foldName(path), path]));
	return paths.flatMap((path) => {
		const twin = spellings.get(require_start.foldName(path)) ?? path;
		if (twin === path) return [];
		const message = `the site needs both this and ${show(twin)}, which are one file on macOS or Windows. Rename the source of one.`;
		return require_project.errorAt({
			path: show(path),
			line: 1
		}, message);
	});
}
function readManifest(file) {
	return require_start.ignoringErrors(() => Object.entries(JSON.parse((0, node_fs.readFileSync)(file, "utf8")).files))?.filter(([path]) => require_start.isPlain(path) && !require_start.entersGitFolder(path)) ?? [];
}
// src/site/pages/siteMap.ts
const HOME = "index.html";
const PUBLISHED = /^(?:image|video|audio)\/|^application\/pdf$|^text\/(?:plain|csv|markdown)$/;
var SiteMap = class SiteMap {
	#places = new Map();
	#project;
	#site;
	#sourceUrl;
	constructor(project, pages, site, sourceUrl) {
		this.#project = project;
		this.#site = site;
		this.#sourceUrl = sourceUrl;
		const paths = new Set(pages.map(({ path }) => path.toLowerCase()));
		for (const { path } of pages) {
			const index = path.replace(/(^|\/)README\.md$/, "$1index.md");
			const place = (paths.has(index.toLowerCase()) ? path : index).replace(/\.md$/, ".html");
			const home = paths.has("<home>.md") ? "index-page.html" : HOME;
			this.#places.set(path, path === "<home>.md" ? HOME : place.toLowerCase() === "index.html" ? home : place);
		}
	}
	withHome(page) {
		const map = new SiteMap(this.#project, [], this.#site, this.#sourceUrl);
		map.#places.set(page.path, HOME);
		return map;
	}
	placeOf(page) {
		return this.#places.get(page) ?? "index.html";
	}
	get hasHome() {
		return [...this.#places.values()].includes(HOME);
	}
	url(from, page, anchor) {
		const file = anchor && this.placeOf(page) === from ? "" : require_sectionStyles.urlBetween(from, this.placeOf(page));
		return anchor ? `${file}#${require_engine.encodePath(anchor)}` : file;
	}
	sourceUrl(path) {
		const rootPath = this.#project.workspace.toRoot(path);
		return this.#sourceUrl && require_start.isWithin("", rootPath) ? `${this.#sourceUrl.replace(/\/$/, "")}/${require_engine.encodePath(rootPath)}` : void 0;
	}
	async resolve(url, page) {
		const { workspace, config } = this.#project;
		const address = require_engine.parseAddress(url, "html");
		if (!address?.path) return url;
		const from = this.placeOf(page.path);
		const path = address.path.startsWith("/") ? workspace.toProject(require_start.joinPath(address.path.slice(1))) : workspace.between("", require_start.joinPath(config.out, require_start.parentOf(page.path), address.path));
		const inOutput = require_start.isWithin(config.out, path) ? require_start.below(config.out, path) : void 0;
		const target = inOutput === void 0 ? void 0 : [inOutput, require_start.joinPath(inOutput, "README.md")].find((each) => this.#places.has(each));
		if (target) return this.url(from, target) + address.suffix;
		const bytes = PUBLISHED.test(require_runTemplates.lookup(path) ?? "") ? this.#site.read(path, "siteLink") : void 0;
		const picture = !bytes && require_runTemplates.lookup(path)?.startsWith("image/") && require_runTemplates.findAsset(this.#site, path, []);
		if (picture) return require_sectionStyles.urlBetween(from, this.#site.copy(picture.path, picture.bytes)) + address.suffix;
		const hosted = this.sourceUrl(path) ?? this.#besideFiles(path);
		if (hosted && (!bytes || path.endsWith(".md"))) return hosted + address.suffix;
		return bytes && require_sectionStyles.urlBetween(from, this.#site.copy(path, bytes)) + address.suffix;
	}
	#besideFiles(path) {
		if (!this.#sourceUrl || !this.#site.isOutOfBounds(path)) return void 0;
		return `${this.#sourceUrl.replace(/\/$/, "")}/${require_engine.encodePath(this.#project.workspace.toRoot(path))}`;
	}
};
// \0src/site/client/page.ts?script
var page_default = "(function(){let e=new URL(document.documentElement.dataset.root??`./`,location.href);function t(t){return new Promise((n,r)=>{let i=document.createElement(`script`);document.head.append(Object.assign(i,{src:new URL(`static/${t}.js`,e).href,onload:()=>n(i.data),onerror:r}))})}let n={light:`default`,dark:`dark`},r=0;async function i(e,t,i){e.initialize({startOnLoad:!1,securityLevel:`strict`,suppressErrorRendering:!0,theme:n[i],gantt:{useWidth:736}}),await e.parse(t);let{svg:a}=await e.render(`docstrata-diagram-${r++}`,t),o=Object.assign(document.createElement(`div`),{className:`drawing drawing-${i}`,tabIndex:0}),s=o.attachShadow({mode:`open`});s.innerHTML=a;let c=s.querySelector(`svg`)?.viewBox.baseVal.width??0;return s.append(Object.assign(document.createElement(`style`),{textContent:`@media screen { :host > svg { min-width: ${c*.7}px } }\n        @media print { :host > svg { max-height: 95vh } }`})),o}var a=\"(function(){let e=document.currentScript?.hasAttribute(`data-fitted`),t=e=>parent.postMessage(e,`*`);function n(){let{body:t}=document,n=t.getBoundingClientRect().bottom+scrollY,{scrollHeight:r}=document.documentElement;!e&&r>innerHeight&&(n=Math.max(n,r));for(let e of[...t.querySelectorAll(`*`)].slice(0,2e3)){let{position:t,visibility:r,opacity:i}=getComputedStyle(e);if(![`fixed`,`absolute`].includes(t)||r===`hidden`||i===`0`)continue;let a=e.getBoundingClientRect();a.height>1&&(n=Math.max(n,t===`fixed`?400:a.bottom+scrollY))}return Math.ceil(n)}let r=!1,i={height:0,viewport:0,width:0};function a(){let e={height:n(),viewport:innerHeight,width:innerWidth},a=e.width===i.width&&e.viewport>i.viewport&&e.height>i.height&&i.height>0?Math.max(400,e.viewport):e.height;e.width>0&&t({height:a,drawn:r}),i=e}addEventListener(`DOMContentLoaded`,()=>{for(let e of[`disabled`,`checked`,`required`])for(let t of document.querySelectorAll(`.pseudo-class-${e}`))t.setAttribute(e,``);document.documentElement.append(...document.querySelectorAll(`[data-docstrata-sprites]`));let e=document.querySelector(`[data-docstrata-select]`);e&&getSelection()?.selectAllChildren(e),new ResizeObserver(a).observe(document.body),a()}),addEventListener(`load`,async()=>{a(),await new Promise(requestAnimationFrame),await new Promise(requestAnimationFrame),r=!0,a()}),addEventListener(`keydown`,({key:e})=>e===`Escape`&&t({escape:!0})),addEventListener(`submit`,e=>e.preventDefault()),addEventListener(`click`,e=>{e.target.closest?.(`a[href]`)&&e.preventDefault(),setTimeout(a,300)})})();\";let o={};async function s(){location.protocol===`file:`&&(o=await t(`embedded`))}let c=e=>e.replace(/[&\"]/g,e=>`&#${e.charCodeAt(0)};`),l=e=>JSON.parse(e?.dataset.resources??`{}`);function u(e){return e.dataset.markup?.replace(/(\\.\\.\\/files\\/[^\\s\"'<>()#?]+)(?:\\?[^\\s\"'<>()#]*)?/g,(e,t)=>o[t]??e)}function d(t,n){let[r,i]=[l(document.documentElement),l(t.closest(`[data-resources]`))],s=e=>[...r[e]??[],...i[e]??[]].map(e=>c(o[e]??e)),d=`isolated`in t.dataset?``:`padding: 16px !important;`,f=n?`height: auto !important; min-height: 0 !important;`:``,p=u(t),m=/^<body\\b[^>]*?\\sclass=[\"']([^\"']*)/i.exec(p??``)?.[1]??``,h=r.htmlClass?` class=\"${c(r.htmlClass)}\"`:``,g=document.createElement(`iframe`);return g.setAttribute(`sandbox`,`allow-scripts`),g.title=t.dataset.label??`Preview`,g.srcdoc=[`<!doctype html><html lang=\"${c(document.documentElement.lang)}\"${h}><meta charset=\"utf-8\"><title>Preview</title>`,`<base href=\"${c(new URL(`files/`,e).href)}\"><script${n?` data-fitted`:``}>${a}<\\/script>`,`<style>:where(body) { display: flow-root; }</style>`,...s(`css`).map(e=>`<link rel=\"stylesheet\" href=\"${e}\">`),`<style>html, body { ${f} } body { margin: 0 !important; ${d} }</style>`,...s(`scripts`).map(e=>`<script defer src=\"${e}\"><\\/script>`),`<body class=\"${c(`${r.bodyClass??``} ${m}`.trim())}\">${p}`].join(``),g}let f=/(?<=<\\/?)([a-z][\\w:-]*)|([\\w:@.-]+)(?==[\"'])|(?<==)(\"[^\"]*\"|'[^']*')/i,p=[``,`hljs-name`,`hljs-attr`,`hljs-string`],m=(e,t,n)=>Object.assign(document.createElement(e),{className:t,textContent:n});function h(e){return Object.assign(m(`button`,`show-markup`,`Markup`),{type:`button`,ariaHasPopup:`dialog`,onclick:e})}function g(e,t){let{code:n=``,edits:r=[]}=l(e.closest(`[data-resources]`)),[i,a,o]=r[t]??[0,0,``],s=n.slice(0,i)+o+n.slice(a);_(v(e),s,t>0&&s===n?`This state needs no markup of its own.`:``)}function _(e,t,n=``){let r=Object.assign(document.createElement(`dialog`),{className:`markup`,ariaLabel:`Markup of ${e}`});r.innerHTML=`<form method=\"dialog\"><h2></h2><button>Close</button></form><div class=\"code\"><button class=\"copy\" type=\"button\" autofocus>Copy</button><pre tabindex=\"0\"><code></code></pre></div>`,r.querySelector(`h2`)?.append(e),n&&r.firstElementChild?.after(m(`p`,``,n));for(let[e,n]of t.split(f).entries())n&&r.querySelector(`code`)?.append(m(`span`,p[e%4]??``,n));r.onclose=()=>r.remove(),document.body.appendChild(r).showModal()}function v({dataset:e}){return e.label?.replace(/^Preview: /,``)??`the preview`}let y=/^#(previews\\/[\\w-]+\\.html)$/,b=document.querySelector(`dialog.full`),x=()=>history.state?.isFullWindow===!0,S=()=>y.exec(location.hash)?.[1];function ee(){for(let e of document.querySelectorAll(`[data-resources]`)){let t=l(e).urls?.indexOf(S())??-1;if(t!==-1){C(e,t);return}}history.back()}function C(t,n=0){let r=b?.querySelector(`select`),i=[...t.querySelectorAll(`.preview`)];if(!b||!r||i.length===0)return;let{urls:a=[],code:o}=l(t.closest(`[data-resources]`)),s=()=>{let t=r.selectedIndex,[n,s]=[i[t],a[t]];b.lastElementChild?.replaceChildren(d(n,!1));for(let e of b.querySelectorAll(`a.address, .show-markup`))e.remove();if(o!==void 0&&r.after(h(()=>g(n,t))),!s)return;let{href:c}=new URL(s,e);r.after(Object.assign(document.createElement(`a`),{className:`address`,href:c,textContent:s})),history[x()?`replaceState`:`pushState`]({isFullWindow:!0},``,`#${s}`)};r.replaceChildren(...i.map(e=>new Option(v(e)))),r.selectedIndex=n,r.onchange=s,s(),b.showModal()}let w=[...document.querySelectorAll(`.sidebar a[href^=\"#\"]`)].flatMap(e=>{let t=document.getElementById(decodeURIComponent(e.hash.slice(1)));return t?{link:e,target:t}:[]});function te(){let[e,t]=[0,w.length];for(;e<t;){let n=e+t>>1;(w[n]?.target.getBoundingClientRect().top??0)<=90?e=n+1:t=n}return e-1}function ne(e){let t=w[te()+e];t?location.replace(t.link.href):e<0&&scrollTo(0,0)}function T(){let e=document.body.classList.toggle(`nav-toggled`);document.querySelector(`.menu`)?.setAttribute(`aria-expanded`,String(e))}var re=\"(function(){let e=`svg, img, canvas, video, iframe, object, input, button, select, textarea, progress, meter`;function t(t){let n=getComputedStyle(t);return t.matches(e)||n.backgroundColor!==`rgba(0, 0, 0, 0)`||n.backgroundImage!==`none`||n.boxShadow!==`none`||n.borderWidth!==`0px`||!t.firstChild&&!/start|left/.test(n.textAlign)}function n(r){let i=[...r.childNodes].filter(e=>e instanceof Text&&e.data.trim()).map(e=>{let t=new Range;return t.selectNode(e),t.getBoundingClientRect()});return r!==document.body&&t(r)&&i.push(r.getBoundingClientRect()),r.matches(e)?i:[...i,...[...r.children].flatMap(n)]}let r=e=>Promise.allSettled([...e.querySelectorAll(`img`)].map(e=>Object.assign(e,{loading:`eager`}).decode()));async function i(e){let{body:t}=document;if(t.innerHTML=e,t.querySelector(`script`))return{width:innerWidth,height:innerHeight};for(let e of t.querySelectorAll(`[data-docstrata-sprites]`))e.remove();await r(t),t.getBoundingClientRect(),await document.fonts.ready;let i=n(t),a=Number.parseFloat(getComputedStyle(t).paddingRight),o=Math.max(t.offsetHeight,...i.map(({bottom:e})=>e)),{cssText:s}=t.style;t.style.cssText+=`display: flow-root; width: max-content; min-width: 0; flex: none; transition: none;`.replaceAll(`;`,` !important;`);let c=t.offsetWidth;t.style.cssText=s;let l=Math.max(c,...i.map(({right:e})=>e+a));return{width:l>2*a?Math.ceil(l):0,height:Math.ceil(o)}}addEventListener(`message`,async({source:e,data:t})=>{if(e!==parent)return;for(;innerWidth===0;)await new Promise(e=>setTimeout(e,20));await r(Object.assign(document.createElement(`div`),{innerHTML:t.join(``)}));let n=[];for(let e of t)n.push(await i(e));parent.postMessage({sizes:n},`*`)})})();\";let ie={width:240,height:180},E=/* @__PURE__ */ new Map,D=0,ae=e=>[...e.querySelectorAll(`:is(.viewport, .variant) > .preview:not([data-isolated], [data-height])`)];async function oe(){let e=++D;E.clear();for(let t of document.querySelectorAll(`.viewport:not(details:not([open]) *)`))e===D&&await se(t)}function se(e){let t=E.get(e)??ce(e);return E.set(e,t),t}async function ce(e){let t=D,n=ae(e);if(n.length<8)return;let r=await ue(n,e);if(t!==D)return;let i=e=>e!==void 0&&e.width<=ie.width&&e.height<=ie.height,a=r.filter(e=>i(e)&&e.width>0),o=a.length>=8;e.classList.toggle(`grid`,o);for(let[e,t]of n.entries())(o||t.closest(`.variant`))&&le(t).classList.toggle(`small`,o&&i(r[e]));o&&(e.style.setProperty(`--cell-width`,`${Math.max(...a.map(({width:e})=>e))}px`),e.style.setProperty(`--cell-height`,`${Math.max(...a.map(({height:e})=>e))}px`))}function le(e){let t=e.closest(`.variant`);if(t)return t;let n=Object.assign(document.createElement(`div`),{className:`variant`}),r=e.previousElementSibling;return e.before(n),n.append(...r?.matches(`.modifier`)?[r]:[],e),n}function ue(e,t){let n=d(e[0],!0);return n.srcdoc=n.srcdoc.replace(`<script`,()=>`<script>${re}<\\/script><script`),n.title=`Measuring`,n.inert=!0,n.style.cssText=`position: fixed; top: 0; left: 0; opacity: 0; width: var(--preview-width, ${t.clientWidth}px)`,n.onload=()=>n.contentWindow?.postMessage(e.map(u),`*`),new Promise(e=>{let t=t=>{removeEventListener(`message`,r),n.remove(),e(t)},r=({source:e,data:r})=>{e===n.contentWindow&&Array.isArray(r?.sizes)&&t(r.sizes.filter(Boolean))};addEventListener(`message`,r),setTimeout(t,1e4,[]),document.body.append(n)})}let de=`docstrata-width`,O={least:160,most:3840},et={Phone:375,Tablet:768,Laptop:1024,Desktop:1440},k=Object.assign(document.createElement(`select`),{ariaLabel:`Width of previews`}),tt;function A(e){let t=e=>e?.getBoundingClientRect().top??0,n=[...document.querySelectorAll(`.preview`)].find(e=>e.getBoundingClientRect().bottom>0),r=t(n),i=j(e);scrollBy(0,t(n)-r),clearTimeout(tt),tt=setTimeout(oe,300);try{localStorage.setItem(de,String(i))}catch{}}function nt(){rt();try{j(Number(localStorage.getItem(de)))}catch{j(0)}addEventListener(`input`,({target:e})=>{let t=e;t.matches(`.width input`)&&!(t.valueAsNumber<O.least)&&A(t.valueAsNumber)}),addEventListener(`pointerdown`,it)}function j(e){let t=e?Math.round(Math.min(O.most,Math.max(O.least,e))):0,n=document.documentElement;n.classList.toggle(`has-width`,t>0),n.style.setProperty(`--preview-width`,t?`${t}px`:``),k.value=String(t),k.selectedIndex<0&&(k.value=`custom`);for(let e of document.querySelectorAll(`.width input`))e!==document.activeElement&&(e.value=t?String(t):``);return t}function rt(){k.append(new Option(`Fit`,`0`),...Object.entries(et).map(([e,t])=>new Option(e,String(t))),Object.assign(new Option(`Custom`,`custom`),{hidden:!0,disabled:!0})),k.onchange=()=>A(Number(k.value));let e=Object.assign(document.createElement(`input`),{type:`number`,min:O.least,max:O.most,placeholder:`px`,ariaLabel:`Width of previews in pixels`}),t=Object.assign(document.createElement(`div`),{className:`width all-widths`});t.append(Object.assign(document.createElement(`span`),{textContent:`Width`}),k,e),(document.querySelector(`.bar .find`)??document.querySelector(`.example, .figure`))?.before(t)}function it(e){let t=e.target.closest(`.handle`),n=t?.previousElementSibling;if(!t||!n)return;let r=n.clientWidth-e.clientX;t.setPointerCapture(e.pointerId),t.onpointermove=e=>t.hasPointerCapture(e.pointerId)&&A(Math.max(1,r+e.clientX)),document.activeElement?.blur(),e.preventDefault()}let M=/* @__PURE__ */ new Set,N=/* @__PURE__ */ new Set,P=0;function F(e,t){e.style.setProperty(`--height`,`${t}px`),e.style.height=`calc(${t}px * var(--scale, 1))`}async function at(e){let t=e.closest(`.viewport`);t&&await se(t),M.has(e)&&!e.firstChild&&N.add(e),I()}function I(){if(P>=6)return;let e=e=>{let{top:t,bottom:n}=e.getBoundingClientRect();return n>0&&t<innerHeight},t=[...N].find(e)??[...N][0];if(!t)return;N.delete(t),P++;let n=t.appendChild(d(t,!0));new Promise(e=>{n.onload=e,setTimeout(e,1e3)}).then(()=>{P--,I()})}let L=`KEYS`,R=`VALUES`;var z=class{constructor(e,t){let n=e._tree,r=Array.from(n.keys());this.set=e,this._type=t,this._path=r.length>0?[{node:n,keys:r}]:[]}next(){let e=this.dive();return this.backtrack(),e}dive(){if(this._path.length===0)return{done:!0,value:void 0};let{node:e,keys:t}=B(this._path);if(B(t)===``)return{done:!1,value:this.result()};let n=e.get(B(t));return this._path.push({node:n,keys:Array.from(n.keys())}),this.dive()}backtrack(){if(this._path.length===0)return;let e=B(this._path).keys;e.pop(),e.length>0||(this._path.pop(),this.backtrack())}key(){return this.set._prefix+this._path.map(({keys:e})=>B(e)).filter(e=>e!==``).join(``)}value(){return B(this._path).node.get(``)}result(){switch(this._type){case R:return this.value();case L:return this.key();default:return[this.key(),this.value()]}}[Symbol.iterator](){return this}};let B=e=>e[e.length-1],ot=(e,t,n)=>{let r=/* @__PURE__ */ new Map;if(t===void 0)return r;let i=t.length+1,a=i+n,o=new Uint8Array(a*i).fill(n+1);for(let e=0;e<i;++e)o[e]=e;for(let e=1;e<a;++e)o[e*i]=e;return st(e,t,n,r,o,1,i,``),r},st=(e,t,n,r,i,a,o,s)=>{let c=a*o;e:for(let l of e.keys())if(l===``){let t=i[c-1];t<=n&&r.set(s,[e.get(l),t])}else{let c=a;for(let e=0;e<l.length;++e,++c){let r=l[e],a=o*c,s=a-o,u=i[a],d=Math.max(0,c-n-1),f=Math.min(o-1,c+n);for(let e=d;e<f;++e){let n=r!==t[e],o=i[s+e]+ +n,c=i[s+e+1]+1,l=i[a+e]+1,d=i[a+e+1]=Math.min(o,c,l);d<u&&(u=d)}if(u>n)continue e}st(e.get(l),t,n,r,i,c,o,s+l)}};var V=class e{constructor(e=/* @__PURE__ */ new Map,t=``){this._size=void 0,this._tree=e,this._prefix=t}atPrefix(t){if(!t.startsWith(this._prefix))throw Error(`Mismatched prefix`);let[n,r]=H(this._tree,t.slice(this._prefix.length));if(n===void 0){let[n,i]=G(r);for(let r of n.keys())if(r!==``&&r.startsWith(i)){let a=/* @__PURE__ */ new Map;return a.set(r.slice(i.length),n.get(r)),new e(a,t)}}return new e(n,t)}clear(){this._size=void 0,this._tree.clear()}delete(e){return this._size=void 0,ct(this._tree,e)}entries(){return new z(this,`ENTRIES`)}forEach(e){for(let[t,n]of this)e(t,n,this)}fuzzyGet(e,t){return ot(this._tree,e,t)}get(e){let t=U(this._tree,e);return t===void 0?void 0:t.get(``)}has(e){let t=U(this._tree,e);return t!==void 0&&t.has(``)}keys(){return new z(this,L)}set(e,t){if(typeof e!=`string`)throw Error(`key must be a string`);return this._size=void 0,W(this._tree,e).set(``,t),this}get size(){if(this._size)return this._size;this._size=0;let e=this.entries();for(;!e.next().done;)this._size+=1;return this._size}update(e,t){if(typeof e!=`string`)throw Error(`key must be a string`);this._size=void 0;let n=W(this._tree,e);return n.set(``,t(n.get(``))),this}fetch(e,t){if(typeof e!=`string`)throw Error(`key must be a string`);this._size=void 0;let n=W(this._tree,e),r=n.get(``);return r===void 0&&n.set(``,r=t()),r}values(){return new z(this,R)}[Symbol.iterator](){return this.entries()}static from(t){let n=new e;for(let[e,r]of t)n.set(e,r);return n}static fromObject(t){return e.from(Object.entries(t))}};let H=(e,t,n=[])=>{if(t.length===0||e==null)return[e,n];for(let r of e.keys())if(r!==``&&t.startsWith(r))return n.push([e,r]),H(e.get(r),t.slice(r.length),n);return n.push([e,t]),H(void 0,``,n)},U=(e,t)=>{if(t.length===0||e==null)return e;for(let n of e.keys())if(n!==``&&t.startsWith(n))return U(e.get(n),t.slice(n.length))},W=(e,t)=>{let n=t.length;e:for(let r=0;e&&r<n;){for(let i of e.keys())if(i!==``&&t[r]===i[0]){let a=Math.min(n-r,i.length),o=1;for(;o<a&&t[r+o]===i[o];)++o;let s=e.get(i);if(o===i.length)e=s;else{let n=/* @__PURE__ */ new Map;n.set(i.slice(o),s),e.set(t.slice(r,r+o),n),e.delete(i),e=n}r+=o;continue e}let i=/* @__PURE__ */ new Map;return e.set(t.slice(r),i),i}return e},ct=(e,t)=>{let[n,r]=H(e,t);if(n!==void 0){if(n.delete(``),n.size===0)lt(r);else if(n.size===1){let[e,t]=n.entries().next().value;ut(r,e,t)}}},lt=e=>{if(e.length===0)return;let[t,n]=G(e);if(t.delete(n),t.size===0)lt(e.slice(0,-1));else if(t.size===1){let[n,r]=t.entries().next().value;n!==``&&ut(e.slice(0,-1),n,r)}},ut=(e,t,n)=>{if(e.length===0)return;let[r,i]=G(e);r.set(i+t,n),r.delete(i)},G=e=>e[e.length-1];var dt=class e{constructor(e){if(e?.fields==null)throw Error(`MiniSearch: option \"fields\" must be provided`);let t=e.autoVacuum==null||e.autoVacuum===!0?X:e.autoVacuum;this._options={...q,...e,autoVacuum:t,searchOptions:{...an,...e.searchOptions||{}},autoSuggestOptions:{...on,...e.autoSuggestOptions||{}}},this._index=new V,this._documentCount=0,this._documentIds=/* @__PURE__ */ new Map,this._idToShortId=/* @__PURE__ */ new Map,this._fieldIds={},this._fieldLength=/* @__PURE__ */ new Map,this._avgFieldLength=[],this._nextId=0,this._storedFields=/* @__PURE__ */ new Map,this._dirtCount=0,this._currentVacuum=null,this._enqueuedVacuum=null,this._enqueuedVacuumConditions=Y,this.addFields(this._options.fields)}add(e){let{extractField:t,stringifyField:n,tokenize:r,processTerm:i,fields:a,idField:o}=this._options,s=t(e,o);if(s==null)throw Error(`MiniSearch: document does not have ID field \"${o}\"`);if(this._idToShortId.has(s))throw Error(`MiniSearch: duplicate ID ${s}`);let c=this.addDocumentId(s);this.saveStoredFields(c,e);for(let o of a){let a=t(e,o);if(a==null)continue;let s=r(n(a,o),o),l=this._fieldIds[o],u=new Set(s).size;this.addFieldLength(c,l,this._documentCount-1,u);for(let e of s){let t=i(e,o);if(Array.isArray(t))for(let e of t)this.addTerm(l,c,e);else t&&this.addTerm(l,c,t)}}}addAll(e){for(let t of e)this.add(t)}addAllAsync(e,t={}){let{chunkSize:n=10}=t,r={chunk:[],promise:Promise.resolve()},{chunk:i,promise:a}=e.reduce(({chunk:e,promise:t},r,i)=>(e.push(r),(i+1)%n===0?{chunk:[],promise:t.then(()=>new Promise(e=>setTimeout(e,0))).then(()=>this.addAll(e))}:{chunk:e,promise:t}),r);return a.then(()=>this.addAll(i))}remove(e){let{tokenize:t,processTerm:n,extractField:r,stringifyField:i,fields:a,idField:o}=this._options,s=r(e,o);if(s==null)throw Error(`MiniSearch: document does not have ID field \"${o}\"`);let c=this._idToShortId.get(s);if(c==null)throw Error(`MiniSearch: cannot remove document with ID ${s}: it is not in the index`);for(let o of a){let a=r(e,o);if(a==null)continue;let s=t(i(a,o),o),l=this._fieldIds[o],u=new Set(s).size;this.removeFieldLength(c,l,this._documentCount,u);for(let e of s){let t=n(e,o);if(Array.isArray(t))for(let e of t)this.removeTerm(l,c,e);else t&&this.removeTerm(l,c,t)}}this._storedFields.delete(c),this._documentIds.delete(c),this._idToShortId.delete(s),this._fieldLength.delete(c),--this._documentCount}removeAll(e){if(e)for(let t of e)this.remove(t);else if(arguments.length>0)throw Error(`Expected documents to be present. Omit the argument to remove all documents.`);else this._index=new V,this._documentCount=0,this._documentIds=/* @__PURE__ */ new Map,this._idToShortId=/* @__PURE__ */ new Map,this._fieldLength=/* @__PURE__ */ new Map,this._avgFieldLength=[],this._storedFields=/* @__PURE__ */ new Map,this._nextId=0}discard(e){let t=this._idToShortId.get(e);if(t==null)throw Error(`MiniSearch: cannot discard document with ID ${e}: it is not in the index`);this._idToShortId.delete(e),this._documentIds.delete(t),this._storedFields.delete(t),(this._fieldLength.get(t)||[]).forEach((e,n)=>{this.removeFieldLength(t,n,this._documentCount,e)}),this._fieldLength.delete(t),--this._documentCount,this._dirtCount+=1,this.maybeAutoVacuum()}maybeAutoVacuum(){if(this._options.autoVacuum===!1)return;let{minDirtFactor:e,minDirtCount:t,batchSize:n,batchWait:r}=this._options.autoVacuum;this.conditionalVacuum({batchSize:n,batchWait:r},{minDirtCount:t,minDirtFactor:e})}discardAll(e){let t=this._options.autoVacuum;try{this._options.autoVacuum=!1;for(let t of e)this.discard(t)}finally{this._options.autoVacuum=t}this.maybeAutoVacuum()}replace(e){let{idField:t,extractField:n}=this._options,r=n(e,t);this.discard(r),this.add(e)}vacuum(e={}){return this.conditionalVacuum(e)}conditionalVacuum(e,t){return this._currentVacuum?(this._enqueuedVacuumConditions=this._enqueuedVacuumConditions&&t,this._enqueuedVacuum??=this._currentVacuum.then(()=>{let t=this._enqueuedVacuumConditions;return this._enqueuedVacuumConditions=Y,this.performVacuuming(e,t)}),this._enqueuedVacuum):this.vacuumConditionsMet(t)===!1?Promise.resolve():(this._currentVacuum=this.performVacuuming(e),this._currentVacuum)}async performVacuuming(e,t){let n=this._dirtCount;if(this.vacuumConditionsMet(t)){let t=e.batchSize||J.batchSize,r=e.batchWait||J.batchWait,i=1;for(let[e,n]of this._index){for(let[e,t]of n)for(let[r]of t)this._documentIds.has(r)||(t.size<=1?n.delete(e):t.delete(r));this._index.get(e).size===0&&this._index.delete(e),i%t===0&&await new Promise(e=>setTimeout(e,r)),i+=1}this._dirtCount-=n}await null,this._currentVacuum=this._enqueuedVacuum,this._enqueuedVacuum=null}vacuumConditionsMet(e){if(e==null)return!0;let{minDirtCount:t,minDirtFactor:n}=e;return t||=X.minDirtCount,n||=X.minDirtFactor,this.dirtCount>=t&&this.dirtFactor>=n}get isVacuuming(){return this._currentVacuum!=null}get dirtCount(){return this._dirtCount}get dirtFactor(){return this._dirtCount/(1+this._documentCount+this._dirtCount)}has(e){return this._idToShortId.has(e)}getStoredFields(e){let t=this._idToShortId.get(e);if(t!=null)return this._storedFields.get(t)}search(t,n={}){let{searchOptions:r}=this._options,i={...r,...n},a=this.executeQuery(t,n),o=[];for(let[e,{score:t,terms:n,match:r}]of a){let a=n.length||1,s={id:this._documentIds.get(e),score:t*a,terms:Object.keys(r),queryTerms:n,match:r};Object.assign(s,this._storedFields.get(e)),(i.filter==null||i.filter(s))&&o.push(s)}return t===e.wildcard&&i.boostDocument==null||o.sort(ln),o}autoSuggest(e,t={}){t={...this._options.autoSuggestOptions,...t};let n=/* @__PURE__ */ new Map;for(let{score:r,terms:i}of this.search(e,t)){let e=i.join(` `),t=n.get(e);t==null?n.set(e,{score:r,terms:i,count:1}):(t.score+=r,t.count+=1)}let r=[];for(let[e,{score:t,terms:i,count:a}]of n)r.push({suggestion:e,terms:i,score:t/a});return r.sort(ln),r}get documentCount(){return this._documentCount}get termCount(){return this._index.size}static loadJSON(e,t){if(t==null)throw Error(`MiniSearch: loadJSON should be given the same options used when serializing the index`);return this.loadJS(JSON.parse(e),t)}static async loadJSONAsync(e,t){if(t==null)throw Error(`MiniSearch: loadJSON should be given the same options used when serializing the index`);return this.loadJSAsync(JSON.parse(e),t)}static getDefault(e){if(q.hasOwnProperty(e))return K(q,e);throw Error(`MiniSearch: unknown option \"${e}\"`)}static loadJS(e,t){let{index:n,documentIds:r,fieldLength:i,storedFields:a,serializationVersion:o}=e,s=this.instantiateMiniSearch(e,t);s._documentIds=Z(r),s._fieldLength=Z(i),s._storedFields=Z(a);for(let[e,t]of s._documentIds)s._idToShortId.set(t,e);for(let[e,t]of n){let n=/* @__PURE__ */ new Map;for(let e of Object.keys(t)){let r=t[e];o===1&&(r=r.ds),n.set(parseInt(e,10),Z(r))}s._index.set(e,n)}return s}static async loadJSAsync(e,t){let{index:n,documentIds:r,fieldLength:i,storedFields:a,serializationVersion:o}=e,s=this.instantiateMiniSearch(e,t);s._documentIds=await Q(r),s._fieldLength=await Q(i),s._storedFields=await Q(a);for(let[e,t]of s._documentIds)s._idToShortId.set(t,e);let c=0;for(let[e,t]of n){let n=/* @__PURE__ */ new Map;for(let e of Object.keys(t)){let r=t[e];o===1&&(r=r.ds),n.set(parseInt(e,10),await Q(r))}++c%1e3==0&&await dn(0),s._index.set(e,n)}return s}static instantiateMiniSearch(t,n){let{documentCount:r,nextId:i,fieldIds:a,averageFieldLength:o,dirtCount:s,serializationVersion:c}=t;if(c!==1&&c!==2)throw Error(`MiniSearch: cannot deserialize an index created with an incompatible version`);let l=new e(n);return l._documentCount=r,l._nextId=i,l._idToShortId=/* @__PURE__ */ new Map,l._fieldIds=a,l._avgFieldLength=o,l._dirtCount=s||0,l._index=new V,l}executeQuery(t,n={}){if(t===e.wildcard)return this.executeWildcardQuery(n);if(typeof t!=`string`){let e={...n,...t,queries:void 0},r=t.queries.map(t=>this.executeQuery(t,e));return this.combineResults(r,e.combineWith)}let{tokenize:r,processTerm:i,searchOptions:a}=this._options,o={tokenize:r,processTerm:i,...a,...n},{tokenize:s,processTerm:c}=o,l=s(t).flatMap(e=>c(e)).filter(e=>!!e).map(rn(o)).map(e=>this.executeQuerySpec(e,o));return this.combineResults(l,o.combineWith)}executeQuerySpec(e,t){let n={...this._options.searchOptions,...t},r=(n.fields||this._options.fields).reduce((e,t)=>({...e,[t]:K(n.boost,t)||1}),{}),{boostDocument:i,weights:a,maxFuzzy:o,bm25:s}=n,{fuzzy:c,prefix:l}={...an.weights,...a},u=this._index.get(e.term),d=this.termResults(e.term,e.term,1,e.termBoost,u,r,i,s),f,p;if(e.prefix&&(f=this._index.atPrefix(e.term)),e.fuzzy){let t=e.fuzzy===!0?.2:e.fuzzy,n=t<1?Math.min(o,Math.round(e.term.length*t)):t;n&&(p=this._index.fuzzyGet(e.term,n))}if(f)for(let[t,n]of f){let a=t.length-e.term.length;if(!a)continue;p?.delete(t);let o=l*t.length/(t.length+.3*a);this.termResults(e.term,t,o,e.termBoost,n,r,i,s,d)}if(p)for(let t of p.keys()){let[n,a]=p.get(t);if(!a)continue;let o=c*t.length/(t.length+a);this.termResults(e.term,t,o,e.termBoost,n,r,i,s,d)}return d}executeWildcardQuery(e){let t=/* @__PURE__ */ new Map,n={...this._options.searchOptions,...e};for(let[e,r]of this._documentIds){let i=n.boostDocument?n.boostDocument(r,``,this._storedFields.get(e)):1;t.set(e,{score:i,terms:[],match:{}})}return t}combineResults(e,t=`or`){if(e.length===0)return/* @__PURE__ */ new Map;let n=t.toLowerCase(),r=en[n];if(!r)throw Error(`Invalid combination operator: ${t}`);return e.reduce(r)||/* @__PURE__ */ new Map}toJSON(){let e=[];for(let[t,n]of this._index){let r={};for(let[e,t]of n)r[e]=Object.fromEntries(t);e.push([t,r])}return{documentCount:this._documentCount,nextId:this._nextId,documentIds:Object.fromEntries(this._documentIds),fieldIds:this._fieldIds,fieldLength:Object.fromEntries(this._fieldLength),averageFieldLength:this._avgFieldLength,storedFields:Object.fromEntries(this._storedFields),dirtCount:this._dirtCount,index:e,serializationVersion:2}}termResults(e,t,n,r,i,a,o,s,c=/* @__PURE__ */ new Map){if(i==null)return c;for(let l of Object.keys(a)){let u=a[l],d=this._fieldIds[l],f=i.get(d);if(f==null)continue;let p=f.size,m=this._avgFieldLength[d];for(let i of f.keys()){if(!this._documentIds.has(i)){this.removeTerm(d,i,t),--p;continue}let a=o?o(this._documentIds.get(i),t,this._storedFields.get(i)):1;if(!a)continue;let h=f.get(i),g=this._fieldLength.get(i)[d],_=nn(h,p,this._documentCount,g,m,s),v=n*r*u*a*_,y=c.get(i);if(y){y.score+=v,sn(y.terms,e);let n=K(y.match,t);n?n.push(l):y.match[t]=[l]}else c.set(i,{score:v,terms:[e],match:{[t]:[l]}})}}return c}addTerm(e,t,n){let r=this._index.fetch(n,un),i=r.get(e);if(i==null)(i=/* @__PURE__ */ new Map).set(t,1),r.set(e,i);else{let e=i.get(t);i.set(t,(e||0)+1)}}removeTerm(e,t,n){if(!this._index.has(n)){this.warnDocumentChanged(t,e,n);return}let r=this._index.fetch(n,un),i=r.get(e);i==null||i.get(t)==null?this.warnDocumentChanged(t,e,n):i.get(t)<=1?i.size<=1?r.delete(e):i.delete(t):i.set(t,i.get(t)-1),this._index.get(n).size===0&&this._index.delete(n)}warnDocumentChanged(e,t,n){for(let r of Object.keys(this._fieldIds))if(this._fieldIds[r]===t){this._options.logger(`warn`,`MiniSearch: document with ID ${this._documentIds.get(e)} has changed before removal: term \"${n}\" was not present in field \"${r}\". Removing a document after it has changed can corrupt the index!`,`version_conflict`);return}}addDocumentId(e){let t=this._nextId;return this._idToShortId.set(e,t),this._documentIds.set(t,e),this._documentCount+=1,this._nextId+=1,t}addFields(e){for(let t=0;t<e.length;t++)this._fieldIds[e[t]]=t}addFieldLength(e,t,n,r){let i=this._fieldLength.get(e);i??this._fieldLength.set(e,i=[]),i[t]=r;let a=(this._avgFieldLength[t]||0)*n+r;this._avgFieldLength[t]=a/(n+1)}removeFieldLength(e,t,n,r){if(n===1){this._avgFieldLength[t]=0;return}let i=this._avgFieldLength[t]*n-r;this._avgFieldLength[t]=i/(n-1)}saveStoredFields(e,t){let{storeFields:n,extractField:r}=this._options;if(n==null||n.length===0)return;let i=this._storedFields.get(e);i??this._storedFields.set(e,i={});for(let e of n){let n=r(t,e);n!==void 0&&(i[e]=n)}}};dt.wildcard=Symbol(`*`);let K=(e,t)=>Object.prototype.hasOwnProperty.call(e,t)?e[t]:void 0,en={or:(e,t)=>{for(let n of t.keys()){let r=e.get(n);if(r==null)e.set(n,t.get(n));else{let{score:e,terms:i,match:a}=t.get(n);r.score+=e,r.match=Object.assign(r.match,a),cn(r.terms,i)}}return e},and:(e,t)=>{let n=/* @__PURE__ */ new Map;for(let r of t.keys()){let i=e.get(r);if(i==null)continue;let{score:a,terms:o,match:s}=t.get(r);cn(i.terms,o),n.set(r,{score:i.score+a,terms:i.terms,match:Object.assign(i.match,s)})}return n},and_not:(e,t)=>{for(let n of t.keys())e.delete(n);return e}},tn={k:1.2,b:.7,d:.5},nn=(e,t,n,r,i,a)=>{let{k:o,b:s,d:c}=a;return Math.log(1+(n-t+.5)/(t+.5))*(c+e*(o+1)/(e+o*(1-s+s*r/i)))},rn=e=>(t,n,r)=>({term:t,fuzzy:typeof e.fuzzy==`function`?e.fuzzy(t,n,r):e.fuzzy||!1,prefix:typeof e.prefix==`function`?e.prefix(t,n,r):e.prefix===!0,termBoost:typeof e.boostTerm==`function`?e.boostTerm(t,n,r):1}),q={idField:`id`,extractField:(e,t)=>e[t],stringifyField:(e,t)=>e.toString(),tokenize:e=>e.split(er),processTerm:e=>e.toLowerCase(),fields:void 0,searchOptions:void 0,storeFields:[],logger:(e,t)=>{typeof(console==null?void 0:console[e])==`function`&&console[e](t)},autoVacuum:!0},an={combineWith:`or`,prefix:!1,fuzzy:!1,maxFuzzy:6,boost:{},weights:{fuzzy:.45,prefix:.375},bm25:tn},on={combineWith:`and`,prefix:(e,t,n)=>t===n.length-1},J={batchSize:1e3,batchWait:10},Y={minDirtFactor:.1,minDirtCount:20},X={...J,...Y},sn=(e,t)=>{e.includes(t)||e.push(t)},cn=(e,t)=>{for(let n of t)e.includes(n)||e.push(n)},ln=({score:e},{score:t})=>t-e,un=()=>/* @__PURE__ */ new Map,Z=e=>{let t=/* @__PURE__ */ new Map;for(let n of Object.keys(e))t.set(parseInt(n,10),e[n]);return t},Q=async e=>{let t=/* @__PURE__ */ new Map,n=0;for(let r of Object.keys(e))t.set(parseInt(r,10),e[r]),++n%1e3==0&&await dn(0);return t},dn=e=>new Promise(t=>setTimeout(t,e)),er=/[\\n\\r\\p{Z}\\p{P}]+/u,tr,$=[];async function nr(){let e=await t(`search`),n=new dt({fields:[`title`,`names`,`text`,`code`],tokenize:e=>e.match(/[\\u3040-\\u9fff]|[^\\p{Z}\\p{P}\\p{S}\\s\\u3040-\\u9fff]+/gu)??[]});await n.addAllAsync(e.map((e,t)=>({...e,id:t})),{chunkSize:100});let r={prefix:!0,fuzzy:e=>/^\\D{5}/.test(e)?1:!1,combineWith:`AND`,boost:{title:8,names:1.5,code:.3}};return t=>n.search(t,r).map(({id:t,terms:n})=>({...e[t],terms:n}))}function rr({title:t,page:n,url:r,text:i,terms:a},o){let s=(e,t)=>Object.assign(document.createElement(e),{textContent:t}),c=Math.max(0,i.search(RegExp(`(?<![a-z])(?:${a.join(`|`)})`,`i`))-20),l=Object.assign(document.createElement(`a`),{href:new URL(r,e).href,id:`docstrata-result-${o}`,tabIndex:-1});return l.setAttribute(`role`,`option`),l.append(s(`b`,t),s(`small`,n),s(`span`,(c>0?`…`:``)+i.slice(c,c+160))),l}function ir(){let e=document.querySelector(`dialog.search`),[t,n,r]=e?.children??[];if(!e)return;tr??=nr();let i=()=>[...n.querySelectorAll(`a`)],a=e=>{for(let t of i())t.ariaSelected=String(t===e);t.setAttribute(`aria-activedescendant`,e?.id??``),e?.scrollIntoView({block:`nearest`})},o=()=>{let e=n.childElementCount;n.append(...$.slice(e,e+50).map((t,n)=>rr(t,e+n)))};n.onscroll=()=>n.scrollTop+2*n.clientHeight>n.scrollHeight&&o(),t.oninput=async()=>{let e=t.value.trim();r.textContent=`Searching…`;let s=await tr;e===t.value.trim()&&($=s?.(e)??[],n.replaceChildren(),o(),n.scrollTop=0,n.hidden=$.length===0,t.ariaExpanded=String($.length>0),r.textContent=e&&`${$.length||`No`} result${$.length===1?``:`s`}`,a(i()[0]))},t.onkeydown=t=>{n.lastElementChild?.ariaSelected===`true`&&o();let r=i(),s=r.findIndex(({ariaSelected:e})=>e===`true`);if(t.key===`Enter`)r[s]?.click();else if(t.key===`Escape`)e.close();else if(t.key===`ArrowDown`||t.key===`ArrowUp`)a(r.at((s+(t.key===`ArrowUp`?-1:1))%r.length));else return;t.preventDefault()},n.hidden=n.childElementCount===0,n.onclick=({target:t})=>t!==n&&e.close(),e.showModal(),t.select()}function ar(){let{dataset:e}=document.documentElement;e.theme=(e.theme?e.theme===`dark`:matchMedia(`(prefers-color-scheme: dark)`).matches)?`light`:`dark`;try{localStorage.setItem(`docstrata-theme`,e.theme)}catch{}}function or(e){for(let t of e.parentElement?.querySelectorAll(`button`)??[])Object.assign(t,{ariaSelected:String(t===e),tabIndex:t===e?0:-1}),document.getElementById(t.getAttribute(`aria-controls`)??``)?.toggleAttribute(`hidden`,t!==e);e.focus()}function sr(e){return e.closest(`dialog`)?.open??e.matches(`input, select, textarea`)}let cr=()=>document.querySelector(`dialog.help`)?.showModal(),lr=e=>()=>document.querySelector(`.pager [rel=\"${e}\"]`)?.click(),ur={menu:T,search:ir,theme:ar,help:cr,tab:or,twist:e=>e.setAttribute(`aria-expanded`,String(e.ariaExpanded!==`true`)),width:e=>A(Number(e.value)),full:e=>C(e.closest(`.example`))},dr={\"/\":ir,\"?\":cr,j:()=>ne(1),k:()=>ne(-1),\"]\":lr(`next`),\"[\":lr(`prev`),m:T,t:ar,c:()=>document.body.classList.toggle(`without-code`),f(){let e=[...document.querySelectorAll(`.stage`)].find(e=>e.checkVisibility()&&e.getBoundingClientRect().bottom>90);e&&C(e)}};addEventListener(`click`,async function({target:e}){e instanceof HTMLDialogElement&&e.close();let t=e.closest(`button.copy`),n=t?.nextElementSibling;if(t&&n){try{await navigator.clipboard.writeText(n.textContent??``),t.textContent=`Copied`}catch{getSelection()?.selectAllChildren(n),t.textContent=`Selected`}setTimeout(()=>t.replaceChildren(`Copy`),1500)}}),addEventListener(`click`,e=>{let t=e.target.closest(`button`);t&&ur[t.dataset.action??``]?.(t)}),addEventListener(`keydown`,e=>{let t=e.target,n=e.key===`ArrowLeft`?t.previousElementSibling:e.key===`ArrowRight`?t.nextElementSibling:null;t.role===`tab`&&n&&or(n);let r=Object.hasOwn(dr,e.key)&&dr[e.key];!r||e.ctrlKey||e.metaKey||sr(t)||(e.preventDefault(),r())});let ei=function(){let t=S();return t&&!x()?new URL(t,e):void 0}();ei?location.replace(ei):(function(){for(let e of document.querySelectorAll(`[data-resources]:not(html)`))if(l(e).code!==void 0)for(let[t,n]of[...e.querySelectorAll(`.preview`)].entries()){let e=n.previousElementSibling;if(!e?.matches(`.modifier`))continue;let r=h(()=>g(n,t));r.ariaLabel=`Markup of ${v(n)}`,e.append(r)}}(),function(e){e.then(()=>x()&&ee()),addEventListener(`popstate`,()=>x()?ee():b?.close()),b?.addEventListener(`close`,()=>{b.lastElementChild?.replaceChildren(),x()&&history.back()})}(async function(){if(!document.querySelector(`.preview`))return;nt(),await s(),oe();let e=new IntersectionObserver(e=>{for(let{target:t,isIntersecting:n}of e){let e=t;n?(M.add(e),at(e)):(M.delete(e),N.delete(e))}},{rootMargin:`600px`}),t=new IntersectionObserver(e=>{for(let{target:t,isIntersecting:n}of e)n||t.replaceChildren()},{rootMargin:`1500px`});for(let n of document.querySelectorAll(`.preview`))n.dataset.height&&F(n,Number(n.dataset.height)),e.observe(n),t.observe(n);addEventListener(`message`,({source:e,data:t})=>{let n=[...document.querySelectorAll(`iframe`)].find(t=>t.contentWindow===e)?.parentElement;n&&typeof t==`object`&&t&&(`escape`in t?n.closest(`dialog`)?.close():n.matches(`.preview:not([data-height])`)&&F(n,Math.min(3e3,Math.max(24,Number(t.height)||0))))})}()),function(){let e=document.querySelector(`.sidebar`);if(!e)return;let t=t=>{let n=t?.getBoundingClientRect().top??0;t&&(n<90||n>innerHeight-90)&&(e.scrollTop+=n-innerHeight/2)},n,r=()=>{let e=w[te()]?.link;if(e!==n){n?.removeAttribute(`aria-current`),n=e,e?.setAttribute(`aria-current`,`location`);for(let t=e?.closest(`li`);t;t=t.parentElement?.closest(`li`))t.querySelector(`:scope > .twist`)?.setAttribute(`aria-expanded`,`true`);t(e)}};t(e.querySelector(`[aria-current=\"page\"]`)),addEventListener(`scroll`,r,{passive:!0}),r(),addEventListener(`click`,({target:t})=>{document.body.matches(`.nav-toggled`)&&e.offsetWidth>innerWidth*.9&&t.closest(`a`)&&T()})}(),async function(){let e=document.querySelectorAll(`.diagram`);if(e.length===0)return;await t(`mermaid`);let n=Reflect.get(window,`mermaid`);for(let t of e){let e=t.querySelector(`code`)?.textContent??``;try{t.replaceChildren(await i(n,e,`light`),await i(n,e,`dark`))}catch(e){let n=`Mermaid cannot draw this diagram. ${e.message}`;t.append(Object.assign(document.createElement(`p`),{className:`diagram-error`,textContent:n}))}}}())})();";
// src/site/html/addOns.ts
const MERMAID_FILE = "mermaid/dist/mermaid.min.js";
var AddOns = class {
	styles = "";
	#workspace;
	#site;
	#obstacle;
	constructor(workspace, site) {
		this.#workspace = workspace;
		this.#site = site;
	}
	async mathml(tex, display, place) {
		const { toMathml, MATH_STYLES } = await Promise.resolve().then(() => require("./mathml.js"));
		try {
			const html = toMathml(tex, display);
			this.styles = MATH_STYLES;
			return html;
		} catch (error) {
			const cause = require_start.errorMessage(error).replace(/ at (?:position \d+|end of input):.*|\n.*/s, "");
			this.#site.advise(place, `the site shows this formula as text: ${cause.trim().replace(/\.$/, "")}.`);
			return;
		}
	}
	canDraw(place) {
		this.#obstacle ??= this.#copyMermaid();
		if (!this.#obstacle) return true;
		const message = `the site shows Mermaid diagrams as code, because ${this.#obstacle}. Run npm install --save-dev mermaid.`;
		if (![...this.#site.advice.values()].some((each) => each.message === message)) this.#site.advise(place, message);
		return false;
	}
	#copyMermaid() {
		const fromProject = (0, node_module.createRequire)((0, node_path.join)(this.#workspace.directory, "package.json"));
		const file = require_start.ignoringErrors(() => fromProject.resolve(MERMAID_FILE));
		const path = file && this.#workspace.between("", file);
		const script = path ? this.#site.readOrRefusal(path, "asset") : void 0;
		if (!Buffer.isBuffer(script)) return script ? `${path} ${script}` : "the project has no mermaid package";
		this.#site.files.set("static/mermaid.js", script);
		return "";
	}
};
// node_modules/gemoji/index.js
const nameToEmoji = {
	100: "💯",
	1234: "🔢",
	grinning: "😀",
	smiley: "😃",
	smile: "😄",
	grin: "😁",
	laughing: "😆",
	satisfied: "😆",
	sweat_smile: "😅",
	rofl: "🤣",
	joy: "😂",
	slightly_smiling_face: "🙂",
	upside_down_face: "🙃",
	melting_face: "🫠",
	wink: "😉",
	blush: "😊",
	innocent: "😇",
	smiling_face_with_three_hearts: "🥰",
	heart_eyes: "😍",
	star_struck: "🤩",
	kissing_heart: "😘",
	kissing: "😗",
	relaxed: "☺️",
	kissing_closed_eyes: "😚",
	kissing_smiling_eyes: "😙",
	smiling_face_with_tear: "🥲",
	yum: "😋",
	stuck_out_tongue: "😛",
	stuck_out_tongue_winking_eye: "😜",
	zany_face: "🤪",
	stuck_out_tongue_closed_eyes: "😝",
	money_mouth_face: "🤑",
	hugs: "🤗",
	hand_over_mouth: "🤭",
	face_with_open_eyes_and_hand_over_mouth: "🫢",
	face_with_peeking_eye: "🫣",
	shushing_face: "🤫",
	thinking: "🤔",
	saluting_face: "🫡",
	zipper_mouth_face: "🤐",
	raised_eyebrow: "🤨",
	neutral_face: "😐",
	expressionless: "😑",
	no_mouth: "😶",
	dotted_line_face: "🫥",
	face_in_clouds: "😶‍🌫️",
	smirk: "😏",
	unamused: "😒",
	roll_eyes: "🙄",
	grimacing: "😬",
	face_exhaling: "😮‍💨",
	lying_face: "🤥",
	shaking_face: "🫨",
	relieved: "😌",
	pensive: "😔",
	sleepy: "😪",
	drooling_face: "🤤",
	sleeping: "😴",
	mask: "😷",
	face_with_thermometer: "🤒",
	face_with_head_bandage: "🤕",
	nauseated_face: "🤢",
	vomiting_face: "🤮",
	sneezing_face: "🤧",
	hot_face: "🥵",
	cold_face: "🥶",
	woozy_face: "🥴",
	dizzy_face: "😵",
	face_with_spiral_eyes: "😵‍💫",
	exploding_head: "🤯",
	cowboy_hat_face: "🤠",
	partying_face: "🥳",
	disguised_face: "🥸",
	sunglasses: "😎",
	nerd_face: "🤓",
	monocle_face: "🧐",
	confused: "😕",
	face_with_diagonal_mouth: "🫤",
	worried: "😟",
	slightly_frowning_face: "🙁",
	frowning_face: "☹️",
	open_mouth: "😮",
	hushed: "😯",
	astonished: "😲",
	flushed: "😳",
	pleading_face: "🥺",
	face_holding_back_tears: "🥹",
	frowning: "😦",
	anguished: "😧",
	fearful: "😨",
	cold_sweat: "😰",
	disappointed_relieved: "😥",
	cry: "😢",
	sob: "😭",
	scream: "😱",
	confounded: "😖",
	persevere: "😣",
	disappointed: "😞",
	sweat: "😓",
	weary: "😩",
	tired_face: "😫",
	yawning_face: "🥱",
	triumph: "😤",
	rage: "😡",
	pout: "😡",
	angry: "😠",
	cursing_face: "🤬",
	smiling_imp: "😈",
	imp: "👿",
	skull: "💀",
	skull_and_crossbones: "☠️",
	hankey: "💩",
	poop: "💩",
	shit: "💩",
	clown_face: "🤡",
	japanese_ogre: "👹",
	japanese_goblin: "👺",
	ghost: "👻",
	alien: "👽",
	space_invader: "👾",
	robot: "🤖",
	smiley_cat: "😺",
	smile_cat: "😸",
	joy_cat: "😹",
	heart_eyes_cat: "😻",
	smirk_cat: "😼",
	kissing_cat: "😽",
	scream_cat: "🙀",
	crying_cat_face: "😿",
	pouting_cat: "😾",
	see_no_evil: "🙈",
	hear_no_evil: "🙉",
	speak_no_evil: "🙊",
	love_letter: "💌",
	cupid: "💘",
	gift_heart: "💝",
	sparkling_heart: "💖",
	heartpulse: "💗",
	heartbeat: "💓",
	revolving_hearts: "💞",
	two_hearts: "💕",
	heart_decoration: "💟",
	heavy_heart_exclamation: "❣️",
	broken_heart: "💔",
	heart_on_fire: "❤️‍🔥",
	mending_heart: "❤️‍🩹",
	heart: "❤️",
	pink_heart: "🩷",
	orange_heart: "🧡",
	yellow_heart: "💛",
	green_heart: "💚",
	blue_heart: "💙",
	light_blue_heart: "🩵",
	purple_heart: "💜",
	brown_heart: "🤎",
	black_heart: "🖤",
	grey_heart: "🩶",
	white_heart: "🤍",
	kiss: "💋",
	anger: "💢",
	boom: "💥",
	collision: "💥",
	dizzy: "💫",
	sweat_drops: "💦",
	dash: "💨",
	hole: "🕳️",
	speech_balloon: "💬",
	eye_speech_bubble: "👁️‍🗨️",
	left_speech_bubble: "🗨️",
	right_anger_bubble: "🗯️",
	thought_balloon: "💭",
	zzz: "💤",
	wave: "👋",
	raised_back_of_hand: "🤚",
	raised_hand_with_fingers_splayed: "🖐️",
	hand: "✋",
	raised_hand: "✋",
	vulcan_salute: "🖖",
	rightwards_hand: "🫱",
	leftwards_hand: "🫲",
	palm_down_hand: "🫳",
	palm_up_hand: "🫴",
	leftwards_pushing_hand: "🫷",
	rightwards_pushing_hand: "🫸",
	ok_hand: "👌",
	pinched_fingers: "🤌",
	pinching_hand: "🤏",
	v: "✌️",
	crossed_fingers: "🤞",
	hand_with_index_finger_and_thumb_crossed: "🫰",
	love_you_gesture: "🤟",
	metal: "🤘",
	call_me_hand: "🤙",
	point_left: "👈",
	point_right: "👉",
	point_up_2: "👆",
	middle_finger: "🖕",
	fu: "🖕",
	point_down: "👇",
	point_up: "☝️",
	index_pointing_at_the_viewer: "🫵",
	"+1": "👍",
	thumbsup: "👍",
	"-1": "👎",
	thumbsdown: "👎",
	fist_raised: "✊",
	fist: "✊",
	fist_oncoming: "👊",
	facepunch: "👊",
	punch: "👊",
	fist_left: "🤛",
	fist_right: "🤜",
	clap: "👏",
	raised_hands: "🙌",
	heart_hands: "🫶",
	open_hands: "👐",
	palms_up_together: "🤲",
	handshake: "🤝",
	pray: "🙏",
	writing_hand: "✍️",
	nail_care: "💅",
	selfie: "🤳",
	muscle: "💪",
	mechanical_arm: "🦾",
	mechanical_leg: "🦿",
	leg: "🦵",
	foot: "🦶",
	ear: "👂",
	ear_with_hearing_aid: "🦻",
	nose: "👃",
	brain: "🧠",
	anatomical_heart: "🫀",
	lungs: "🫁",
	tooth: "🦷",
	bone: "🦴",
	eyes: "👀",
	eye: "👁️",
	tongue: "👅",
	lips: "👄",
	biting_lip: "🫦",
	baby: "👶",
	child: "🧒",
	boy: "👦",
	girl: "👧",
	adult: "🧑",
	blond_haired_person: "👱",
	man: "👨",
	bearded_person: "🧔",
	man_beard: "🧔‍♂️",
	woman_beard: "🧔‍♀️",
	red_haired_man: "👨‍🦰",
	curly_haired_man: "👨‍🦱",
	white_haired_man: "👨‍🦳",
	bald_man: "👨‍🦲",
	woman: "👩",
	red_haired_woman: "👩‍🦰",
	person_red_hair: "🧑‍🦰",
	curly_haired_woman: "👩‍🦱",
	person_curly_hair: "🧑‍🦱",
	white_haired_woman: "👩‍🦳",
	person_white_hair: "🧑‍🦳",
	bald_woman: "👩‍🦲",
	person_bald: "🧑‍🦲",
	blond_haired_woman: "👱‍♀️",
	blonde_woman: "👱‍♀️",
	blond_haired_man: "👱‍♂️",
	older_adult: "🧓",
	older_man: "👴",
	older_woman: "👵",
	frowning_person: "🙍",
	frowning_man: "🙍‍♂️",
	frowning_woman: "🙍‍♀️",
	pouting_face: "🙎",
	pouting_man: "🙎‍♂️",
	pouting_woman: "🙎‍♀️",
	no_good: "🙅",
	no_good_man: "🙅‍♂️",
	ng_man: "🙅‍♂️",
	no_good_woman: "🙅‍♀️",
	ng_woman: "🙅‍♀️",
	ok_person: "🙆",
	ok_man: "🙆‍♂️",
	ok_woman: "🙆‍♀️",
	tipping_hand_person: "💁",
	information_desk_person: "💁",
	tipping_hand_man: "💁‍♂️",
	sassy_man: "💁‍♂️",
	tipping_hand_woman: "💁‍♀️",
	sassy_woman: "💁‍♀️",
	raising_hand: "🙋",
	raising_hand_man: "🙋‍♂️",
	raising_hand_woman: "🙋‍♀️",
	deaf_person: "🧏",
	deaf_man: "🧏‍♂️",
	deaf_woman: "🧏‍♀️",
	bow: "🙇",
	bowing_man: "🙇‍♂️",
	bowing_woman: "🙇‍♀️",
	facepalm: "🤦",
	man_facepalming: "🤦‍♂️",
	woman_facepalming: "🤦‍♀️",
	shrug: "🤷",
	man_shrugging: "🤷‍♂️",
	woman_shrugging: "🤷‍♀️",
	health_worker: "🧑‍⚕️",
	man_health_worker: "👨‍⚕️",
	woman_health_worker: "👩‍⚕️",
	student: "🧑‍🎓",
	man_student: "👨‍🎓",
	woman_student: "👩‍🎓",
	teacher: "🧑‍🏫",
	man_teacher: "👨‍🏫",
	woman_teacher: "👩‍🏫",
	judge: "🧑‍⚖️",
	man_judge: "👨‍⚖️",
	woman_judge: "👩‍⚖️",
	farmer: "🧑‍🌾",
	man_farmer: "👨‍🌾",
	woman_farmer: "👩‍🌾",
	cook: "🧑‍🍳",
	man_cook: "👨‍🍳",
	woman_cook: "👩‍🍳",
	mechanic: "🧑‍🔧",
	man_mechanic: "👨‍🔧",
	woman_mechanic: "👩‍🔧",
	factory_worker: "🧑‍🏭",
	man_factory_worker: "👨‍🏭",
	woman_factory_worker: "👩‍🏭",
	office_worker: "🧑‍💼",
	man_office_worker: "👨‍💼",
	woman_office_worker: "👩‍💼",
	scientist: "🧑‍🔬",
	man_scientist: "👨‍🔬",
	woman_scientist: "👩‍🔬",
	technologist: "🧑‍💻",
	man_technologist: "👨‍💻",
	woman_technologist: "👩‍💻",
	singer: "🧑‍🎤",
	man_singer: "👨‍🎤",
	woman_singer: "👩‍🎤",
	artist: "🧑‍🎨",
	man_artist: "👨‍🎨",
	woman_artist: "👩‍🎨",
	pilot: "🧑‍✈️",
	man_pilot: "👨‍✈️",
	woman_pilot: "👩‍✈️",
	astronaut: "🧑‍🚀",
	man_astronaut: "👨‍🚀",
	woman_astronaut: "👩‍🚀",
	firefighter: "🧑‍🚒",
	man_firefighter: "👨‍🚒",
	woman_firefighter: "👩‍🚒",
	police_officer: "👮",
	cop: "👮",
	policeman: "👮‍♂️",
	policewoman: "👮‍♀️",
	detective: "🕵️",
	male_detective: "🕵️‍♂️",
	female_detective: "🕵️‍♀️",
	guard: "💂",
	guardsman: "💂‍♂️",
	guardswoman: "💂‍♀️",
	ninja: "🥷",
	construction_worker: "👷",
	construction_worker_man: "👷‍♂️",
	construction_worker_woman: "👷‍♀️",
	person_with_crown: "🫅",
	prince: "🤴",
	princess: "👸",
	person_with_turban: "👳",
	man_with_turban: "👳‍♂️",
	woman_with_turban: "👳‍♀️",
	man_with_gua_pi_mao: "👲",
	woman_with_headscarf: "🧕",
	person_in_tuxedo: "🤵",
	man_in_tuxedo: "🤵‍♂️",
	woman_in_tuxedo: "🤵‍♀️",
	person_with_veil: "👰",
	man_with_veil: "👰‍♂️",
	woman_with_veil: "👰‍♀️",
	bride_with_veil: "👰‍♀️",
	pregnant_woman: "🤰",
	pregnant_man: "🫃",
	pregnant_person: "🫄",
	breast_feeding: "🤱",
	woman_feeding_baby: "👩‍🍼",
	man_feeding_baby: "👨‍🍼",
	person_feeding_baby: "🧑‍🍼",
	angel: "👼",
	santa: "🎅",
	mrs_claus: "🤶",
	mx_claus: "🧑‍🎄",
	superhero: "🦸",
	superhero_man: "🦸‍♂️",
	superhero_woman: "🦸‍♀️",
	supervillain: "🦹",
	supervillain_man: "🦹‍♂️",
	supervillain_woman: "🦹‍♀️",
	mage: "🧙",
	mage_man: "🧙‍♂️",
	mage_woman: "🧙‍♀️",
	fairy: "🧚",
	fairy_man: "🧚‍♂️",
	fairy_woman: "🧚‍♀️",
	vampire: "🧛",
	vampire_man: "🧛‍♂️",
	vampire_woman: "🧛‍♀️",
	merperson: "🧜",
	merman: "🧜‍♂️",
	mermaid: "🧜‍♀️",
	elf: "🧝",
	elf_man: "🧝‍♂️",
	elf_woman: "🧝‍♀️",
	genie: "🧞",
	genie_man: "🧞‍♂️",
	genie_woman: "🧞‍♀️",
	zombie: "🧟",
	zombie_man: "🧟‍♂️",
	zombie_woman: "🧟‍♀️",
	troll: "🧌",
	massage: "💆",
	massage_man: "💆‍♂️",
	massage_woman: "💆‍♀️",
	haircut: "💇",
	haircut_man: "💇‍♂️",
	haircut_woman: "💇‍♀️",
	walking: "🚶",
	walking_man: "🚶‍♂️",
	walking_woman: "🚶‍♀️",
	standing_person: "🧍",
	standing_man: "🧍‍♂️",
	standing_woman: "🧍‍♀️",
	kneeling_person: "🧎",
	kneeling_man: "🧎‍♂️",
	kneeling_woman: "🧎‍♀️",
	person_with_probing_cane: "🧑‍🦯",
	man_with_probing_cane: "👨‍🦯",
	woman_with_probing_cane: "👩‍🦯",
	person_in_motorized_wheelchair: "🧑‍🦼",
	man_in_motorized_wheelchair: "👨‍🦼",
	woman_in_motorized_wheelchair: "👩‍🦼",
	person_in_manual_wheelchair: "🧑‍🦽",
	man_in_manual_wheelchair: "👨‍🦽",
	woman_in_manual_wheelchair: "👩‍🦽",
	runner: "🏃",
	running: "🏃",
	running_man: "🏃‍♂️",
	running_woman: "🏃‍♀️",
	woman_dancing: "💃",
	dancer: "💃",
	man_dancing: "🕺",
	business_suit_levitating: "🕴️",
	dancers: "👯",
	dancing_men: "👯‍♂️",
	dancing_women: "👯‍♀️",
	sauna_person: "🧖",
	sauna_man: "🧖‍♂️",
	sauna_woman: "🧖‍♀️",
	climbing: "🧗",
	climbing_man: "🧗‍♂️",
	climbing_woman: "🧗‍♀️",
	person_fencing: "🤺",
	horse_racing: "🏇",
	skier: "⛷️",
	snowboarder: "🏂",
	golfing: "🏌️",
	golfing_man: "🏌️‍♂️",
	golfing_woman: "🏌️‍♀️",
	surfer: "🏄",
	surfing_man: "🏄‍♂️",
	surfing_woman: "🏄‍♀️",
	rowboat: "🚣",
	rowing_man: "🚣‍♂️",
	rowing_woman: "🚣‍♀️",
	swimmer: "🏊",
	swimming_man: "🏊‍♂️",
	swimming_woman: "🏊‍♀️",
	bouncing_ball_person: "⛹️",
	bouncing_ball_man: "⛹️‍♂️",
	basketball_man: "⛹️‍♂️",
	bouncing_ball_woman: "⛹️‍♀️",
	basketball_woman: "⛹️‍♀️",
	weight_lifting: "🏋️",
	weight_lifting_man: "🏋️‍♂️",
	weight_lifting_woman: "🏋️‍♀️",
	bicyclist: "🚴",
	biking_man: "🚴‍♂️",
	biking_woman: "🚴‍♀️",
	mountain_bicyclist: "🚵",
	mountain_biking_man: "🚵‍♂️",
	mountain_biking_woman: "🚵‍♀️",
	cartwheeling: "🤸",
	man_cartwheeling: "🤸‍♂️",
	woman_cartwheeling: "🤸‍♀️",
	wrestling: "🤼",
	men_wrestling: "🤼‍♂️",
	women_wrestling: "🤼‍♀️",
	water_polo: "🤽",
	man_playing_water_polo: "🤽‍♂️",
	woman_playing_water_polo: "🤽‍♀️",
	handball_person: "🤾",
	man_playing_handball: "🤾‍♂️",
	woman_playing_handball: "🤾‍♀️",
	juggling_person: "🤹",
	man_juggling: "🤹‍♂️",
	woman_juggling: "🤹‍♀️",
	lotus_position: "🧘",
	lotus_position_man: "🧘‍♂️",
	lotus_position_woman: "🧘‍♀️",
	bath: "🛀",
	sleeping_bed: "🛌",
	people_holding_hands: "🧑‍🤝‍🧑",
	two_women_holding_hands: "👭",
	couple: "👫",
	two_men_holding_hands: "👬",
	couplekiss: "💏",
	couplekiss_man_woman: "👩‍❤️‍💋‍👨",
	couplekiss_man_man: "👨‍❤️‍💋‍👨",
	couplekiss_woman_woman: "👩‍❤️‍💋‍👩",
	couple_with_heart: "💑",
	couple_with_heart_woman_man: "👩‍❤️‍👨",
	couple_with_heart_man_man: "👨‍❤️‍👨",
	couple_with_heart_woman_woman: "👩‍❤️‍👩",
	family: "👪",
	family_man_woman_boy: "👨‍👩‍👦",
	family_man_woman_girl: "👨‍👩‍👧",
	family_man_woman_girl_boy: "👨‍👩‍👧‍👦",
	family_man_woman_boy_boy: "👨‍👩‍👦‍👦",
	family_man_woman_girl_girl: "👨‍👩‍👧‍👧",
	family_man_man_boy: "👨‍👨‍👦",
	family_man_man_girl: "👨‍👨‍👧",
	family_man_man_girl_boy: "👨‍👨‍👧‍👦",
	family_man_man_boy_boy: "👨‍👨‍👦‍👦",
	family_man_man_girl_girl: "👨‍👨‍👧‍👧",
	family_woman_woman_boy: "👩‍👩‍👦",
	family_woman_woman_girl: "👩‍👩‍👧",
	family_woman_woman_girl_boy: "👩‍👩‍👧‍👦",
	family_woman_woman_boy_boy: "👩‍👩‍👦‍👦",
	family_woman_woman_girl_girl: "👩‍👩‍👧‍👧",
	family_man_boy: "👨‍👦",
	family_man_boy_boy: "👨‍👦‍👦",
	family_man_girl: "👨‍👧",
	family_man_girl_boy: "👨‍👧‍👦",
	family_man_girl_girl: "👨‍👧‍👧",
	family_woman_boy: "👩‍👦",
	family_woman_boy_boy: "👩‍👦‍👦",
	family_woman_girl: "👩‍👧",
	family_woman_girl_boy: "👩‍👧‍👦",
	family_woman_girl_girl: "👩‍👧‍👧",
	speaking_head: "🗣️",
	bust_in_silhouette: "👤",
	busts_in_silhouette: "👥",
	people_hugging: "🫂",
	footprints: "👣",
	monkey_face: "🐵",
	monkey: "🐒",
	gorilla: "🦍",
	orangutan: "🦧",
	dog: "🐶",
	dog2: "🐕",
	guide_dog: "🦮",
	service_dog: "🐕‍🦺",
	poodle: "🐩",
	wolf: "🐺",
	fox_face: "🦊",
	raccoon: "🦝",
	cat: "🐱",
	cat2: "🐈",
	black_cat: "🐈‍⬛",
	lion: "🦁",
	tiger: "🐯",
	tiger2: "🐅",
	leopard: "🐆",
	horse: "🐴",
	moose: "🫎",
	donkey: "🫏",
	racehorse: "🐎",
	unicorn: "🦄",
	zebra: "🦓",
	deer: "🦌",
	bison: "🦬",
	cow: "🐮",
	ox: "🐂",
	water_buffalo: "🐃",
	cow2: "🐄",
	pig: "🐷",
	pig2: "🐖",
	boar: "🐗",
	pig_nose: "🐽",
	ram: "🐏",
	sheep: "🐑",
	goat: "🐐",
	dromedary_camel: "🐪",
	camel: "🐫",
	llama: "🦙",
	giraffe: "🦒",
	elephant: "🐘",
	mammoth: "🦣",
	rhinoceros: "🦏",
	hippopotamus: "🦛",
	mouse: "🐭",
	mouse2: "🐁",
	rat: "🐀",
	hamster: "🐹",
	rabbit: "🐰",
	rabbit2: "🐇",
	chipmunk: "🐿️",
	beaver: "🦫",
	hedgehog: "🦔",
	bat: "🦇",
	bear: "🐻",
	polar_bear: "🐻‍❄️",
	koala: "🐨",
	panda_face: "🐼",
	sloth: "🦥",
	otter: "🦦",
	skunk: "🦨",
	kangaroo: "🦘",
	badger: "🦡",
	feet: "🐾",
	paw_prints: "🐾",
	turkey: "🦃",
	chicken: "🐔",
	rooster: "🐓",
	hatching_chick: "🐣",
	baby_chick: "🐤",
	hatched_chick: "🐥",
	bird: "🐦",
	penguin: "🐧",
	dove: "🕊️",
	eagle: "🦅",
	duck: "🦆",
	swan: "🦢",
	owl: "🦉",
	dodo: "🦤",
	feather: "🪶",
	flamingo: "🦩",
	peacock: "🦚",
	parrot: "🦜",
	wing: "🪽",
	black_bird: "🐦‍⬛",
	goose: "🪿",
	frog: "🐸",
	crocodile: "🐊",
	turtle: "🐢",
	lizard: "🦎",
	snake: "🐍",
	dragon_face: "🐲",
	dragon: "🐉",
	sauropod: "🦕",
	"t-rex": "🦖",
	whale: "🐳",
	whale2: "🐋",
	dolphin: "🐬",
	flipper: "🐬",
	seal: "🦭",
	fish: "🐟",
	tropical_fish: "🐠",
	blowfish: "🐡",
	shark: "🦈",
	octopus: "🐙",
	shell: "🐚",
	coral: "🪸",
	jellyfish: "🪼",
	snail: "🐌",
	butterfly: "🦋",
	bug: "🐛",
	ant: "🐜",
	bee: "🐝",
	honeybee: "🐝",
	beetle: "🪲",
	lady_beetle: "🐞",
	cricket: "🦗",
	cockroach: "🪳",
	spider: "🕷️",
	spider_web: "🕸️",
	scorpion: "🦂",
	mosquito: "🦟",
	fly: "🪰",
	worm: "🪱",
	microbe: "🦠",
	bouquet: "💐",
	cherry_blossom: "🌸",
	white_flower: "💮",
	lotus: "🪷",
	rosette: "🏵️",
	rose: "🌹",
	wilted_flower: "🥀",
	hibiscus: "🌺",
	sunflower: "🌻",
	blossom: "🌼",
	tulip: "🌷",
	hyacinth: "🪻",
	seedling: "🌱",
	potted_plant: "🪴",
	evergreen_tree: "🌲",
	deciduous_tree: "🌳",
	palm_tree: "🌴",
	cactus: "🌵",
	ear_of_rice: "🌾",
	herb: "🌿",
	shamrock: "☘️",
	four_leaf_clover: "🍀",
	maple_leaf: "🍁",
	fallen_leaf: "🍂",
	leaves: "🍃",
	empty_nest: "🪹",
	nest_with_eggs: "🪺",
	mushroom: "🍄",
	grapes: "🍇",
	melon: "🍈",
	watermelon: "🍉",
	tangerine: "🍊",
	orange: "🍊",
	mandarin: "🍊",
	lemon: "🍋",
	banana: "🍌",
	pineapple: "🍍",
	mango: "🥭",
	apple: "🍎",
	green_apple: "🍏",
	pear: "🍐",
	peach: "🍑",
	cherries: "🍒",
	strawberry: "🍓",
	blueberries: "🫐",
	kiwi_fruit: "🥝",
	tomato: "🍅",
	olive: "🫒",
	coconut: "🥥",
	avocado: "🥑",
	eggplant: "🍆",
	potato: "🥔",
	carrot: "🥕",
	corn: "🌽",
	hot_pepper: "🌶️",
	bell_pepper: "🫑",
	cucumber: "🥒",
	leafy_green: "🥬",
	broccoli: "🥦",
	garlic: "🧄",
	onion: "🧅",
	peanuts: "🥜",
	beans: "🫘",
	chestnut: "🌰",
	ginger_root: "🫚",
	pea_pod: "🫛",
	bread: "🍞",
	croissant: "🥐",
	baguette_bread: "🥖",
	flatbread: "🫓",
	pretzel: "🥨",
	bagel: "🥯",
	pancakes: "🥞",
	waffle: "🧇",
	cheese: "🧀",
	meat_on_bone: "🍖",
	poultry_leg: "🍗",
	cut_of_meat: "🥩",
	bacon: "🥓",
	hamburger: "🍔",
	fries: "🍟",
	pizza: "🍕",
	hotdog: "🌭",
	sandwich: "🥪",
	taco: "🌮",
	burrito: "🌯",
	tamale: "🫔",
	stuffed_flatbread: "🥙",
	falafel: "🧆",
	egg: "🥚",
	fried_egg: "🍳",
	shallow_pan_of_food: "🥘",
	stew: "🍲",
	fondue: "🫕",
	bowl_with_spoon: "🥣",
	green_salad: "🥗",
	popcorn: "🍿",
	butter: "🧈",
	salt: "🧂",
	canned_food: "🥫",
	bento: "🍱",
	rice_cracker: "🍘",
	rice_ball: "🍙",
	rice: "🍚",
	curry: "🍛",
	ramen: "🍜",
	spaghetti: "🍝",
	sweet_potato: "🍠",
	oden: "🍢",
	sushi: "🍣",
	fried_shrimp: "🍤",
	fish_cake: "🍥",
	moon_cake: "🥮",
	dango: "🍡",
	dumpling: "🥟",
	fortune_cookie: "🥠",
	takeout_box: "🥡",
	crab: "🦀",
	lobster: "🦞",
	shrimp: "🦐",
	squid: "🦑",
	oyster: "🦪",
	icecream: "🍦",
	shaved_ice: "🍧",
	ice_cream: "🍨",
	doughnut: "🍩",
	cookie: "🍪",
	birthday: "🎂",
	cake: "🍰",
	cupcake: "🧁",
	pie: "🥧",
	chocolate_bar: "🍫",
	candy: "🍬",
	lollipop: "🍭",
	custard: "🍮",
	honey_pot: "🍯",
	baby_bottle: "🍼",
	milk_glass: "🥛",
	coffee: "☕",
	teapot: "🫖",
	tea: "🍵",
	sake: "🍶",
	champagne: "🍾",
	wine_glass: "🍷",
	cocktail: "🍸",
	tropical_drink: "🍹",
	beer: "🍺",
	beers: "🍻",
	clinking_glasses: "🥂",
	tumbler_glass: "🥃",
	pouring_liquid: "🫗",
	cup_with_straw: "🥤",
	bubble_tea: "🧋",
	beverage_box: "🧃",
	mate: "🧉",
	ice_cube: "🧊",
	chopsticks: "🥢",
	plate_with_cutlery: "🍽️",
	fork_and_knife: "🍴",
	spoon: "🥄",
	hocho: "🔪",
	knife: "🔪",
	jar: "🫙",
	amphora: "🏺",
	earth_africa: "🌍",
	earth_americas: "🌎",
	earth_asia: "🌏",
	globe_with_meridians: "🌐",
	world_map: "🗺️",
	japan: "🗾",
	compass: "🧭",
	mountain_snow: "🏔️",
	mountain: "⛰️",
	volcano: "🌋",
	mount_fuji: "🗻",
	camping: "🏕️",
	beach_umbrella: "🏖️",
	desert: "🏜️",
	desert_island: "🏝️",
	national_park: "🏞️",
	stadium: "🏟️",
	classical_building: "🏛️",
	building_construction: "🏗️",
	bricks: "🧱",
	rock: "🪨",
	wood: "🪵",
	hut: "🛖",
	houses: "🏘️",
	derelict_house: "🏚️",
	house: "🏠",
	house_with_garden: "🏡",
	office: "🏢",
	post_office: "🏣",
	european_post_office: "🏤",
	hospital: "🏥",
	bank: "🏦",
	hotel: "🏨",
	love_hotel: "🏩",
	convenience_store: "🏪",
	school: "🏫",
	department_store: "🏬",
	factory: "🏭",
	japanese_castle: "🏯",
	european_castle: "🏰",
	wedding: "💒",
	tokyo_tower: "🗼",
	statue_of_liberty: "🗽",
	church: "⛪",
	mosque: "🕌",
	hindu_temple: "🛕",
	synagogue: "🕍",
	shinto_shrine: "⛩️",
	kaaba: "🕋",
	fountain: "⛲",
	tent: "⛺",
	foggy: "🌁",
	night_with_stars: "🌃",
	cityscape: "🏙️",
	sunrise_over_mountains: "🌄",
	sunrise: "🌅",
	city_sunset: "🌆",
	city_sunrise: "🌇",
	bridge_at_night: "🌉",
	hotsprings: "♨️",
	carousel_horse: "🎠",
	playground_slide: "🛝",
	ferris_wheel: "🎡",
	roller_coaster: "🎢",
	barber: "💈",
	circus_tent: "🎪",
	steam_locomotive: "🚂",
	railway_car: "🚃",
	bullettrain_side: "🚄",
	bullettrain_front: "🚅",
	train2: "🚆",
	metro: "🚇",
	light_rail: "🚈",
	station: "🚉",
	tram: "🚊",
	monorail: "🚝",
	mountain_railway: "🚞",
	train: "🚋",
	bus: "🚌",
	oncoming_bus: "🚍",
	trolleybus: "🚎",
	minibus: "🚐",
	ambulance: "🚑",
	fire_engine: "🚒",
	police_car: "🚓",
	oncoming_police_car: "🚔",
	taxi: "🚕",
	oncoming_taxi: "🚖",
	car: "🚗",
	red_car: "🚗",
	oncoming_automobile: "🚘",
	blue_car: "🚙",
	pickup_truck: "🛻",
	truck: "🚚",
	articulated_lorry: "🚛",
	tractor: "🚜",
	racing_car: "🏎️",
	motorcycle: "🏍️",
	motor_scooter: "🛵",
	manual_wheelchair: "🦽",
	motorized_wheelchair: "🦼",
	auto_rickshaw: "🛺",
	bike: "🚲",
	kick_scooter: "🛴",
	skateboard: "🛹",
	roller_skate: "🛼",
	busstop: "🚏",
	motorway: "🛣️",
	railway_track: "🛤️",
	oil_drum: "🛢️",
	fuelpump: "⛽",
	wheel: "🛞",
	rotating_light: "🚨",
	traffic_light: "🚥",
	vertical_traffic_light: "🚦",
	stop_sign: "🛑",
	construction: "🚧",
	anchor: "⚓",
	ring_buoy: "🛟",
	boat: "⛵",
	sailboat: "⛵",
	canoe: "🛶",
	speedboat: "🚤",
	passenger_ship: "🛳️",
	ferry: "⛴️",
	motor_boat: "🛥️",
	ship: "🚢",
	airplane: "✈️",
	small_airplane: "🛩️",
	flight_departure: "🛫",
	flight_arrival: "🛬",
	parachute: "🪂",
	seat: "💺",
	helicopter: "🚁",
	suspension_railway: "🚟",
	mountain_cableway: "🚠",
	aerial_tramway: "🚡",
	artificial_satellite: "🛰️",
	rocket: "🚀",
	flying_saucer: "🛸",
	bellhop_bell: "🛎️",
	luggage: "🧳",
	hourglass: "⌛",
	hourglass_flowing_sand: "⏳",
	watch: "⌚",
	alarm_clock: "⏰",
	stopwatch: "⏱️",
	timer_clock: "⏲️",
	mantelpiece_clock: "🕰️",
	clock12: "🕛",
	clock1230: "🕧",
	clock1: "🕐",
	clock130: "🕜",
	clock2: "🕑",
	clock230: "🕝",
	clock3: "🕒",
	clock330: "🕞",
	clock4: "🕓",
	clock430: "🕟",
	clock5: "🕔",
	clock530: "🕠",
	clock6: "🕕",
	clock630: "🕡",
	clock7: "🕖",
	clock730: "🕢",
	clock8: "🕗",
	clock830: "🕣",
	clock9: "🕘",
	clock930: "🕤",
	clock10: "🕙",
	clock1030: "🕥",
	clock11: "🕚",
	clock1130: "🕦",
	new_moon: "🌑",
	waxing_crescent_moon: "🌒",
	first_quarter_moon: "🌓",
	moon: "🌔",
	waxing_gibbous_moon: "🌔",
	full_moon: "🌕",
	waning_gibbous_moon: "🌖",
	last_quarter_moon: "🌗",
	waning_crescent_moon: "🌘",
	crescent_moon: "🌙",
	new_moon_with_face: "🌚",
	first_quarter_moon_with_face: "🌛",
	last_quarter_moon_with_face: "🌜",
	thermometer: "🌡️",
	sunny: "☀️",
	full_moon_with_face: "🌝",
	sun_with_face: "🌞",
	ringed_planet: "🪐",
	star: "⭐",
	star2: "🌟",
	stars: "🌠",
	milky_way: "🌌",
	cloud: "☁️",
	partly_sunny: "⛅",
	cloud_with_lightning_and_rain: "⛈️",
	sun_behind_small_cloud: "🌤️",
	sun_behind_large_cloud: "🌥️",
	sun_behind_rain_cloud: "🌦️",
	cloud_with_rain: "🌧️",
	cloud_with_snow: "🌨️",
	cloud_with_lightning: "🌩️",
	tornado: "🌪️",
	fog: "🌫️",
	wind_face: "🌬️",
	cyclone: "🌀",
	rainbow: "🌈",
	closed_umbrella: "🌂",
	open_umbrella: "☂️",
	umbrella: "☔",
	parasol_on_ground: "⛱️",
	zap: "⚡",
	snowflake: "❄️",
	snowman_with_snow: "☃️",
	snowman: "⛄",
	comet: "☄️",
	fire: "🔥",
	droplet: "💧",
	ocean: "🌊",
	jack_o_lantern: "🎃",
	christmas_tree: "🎄",
	fireworks: "🎆",
	sparkler: "🎇",
	firecracker: "🧨",
	sparkles: "✨",
	balloon: "🎈",
	tada: "🎉",
	confetti_ball: "🎊",
	tanabata_tree: "🎋",
	bamboo: "🎍",
	dolls: "🎎",
	flags: "🎏",
	wind_chime: "🎐",
	rice_scene: "🎑",
	red_envelope: "🧧",
	ribbon: "🎀",
	gift: "🎁",
	reminder_ribbon: "🎗️",
	tickets: "🎟️",
	ticket: "🎫",
	medal_military: "🎖️",
	trophy: "🏆",
	medal_sports: "🏅",
	"1st_place_medal": "🥇",
	"2nd_place_medal": "🥈",
	"3rd_place_medal": "🥉",
	soccer: "⚽",
	baseball: "⚾",
	softball: "🥎",
	basketball: "🏀",
	volleyball: "🏐",
	football: "🏈",
	rugby_football: "🏉",
	tennis: "🎾",
	flying_disc: "🥏",
	bowling: "🎳",
	cricket_game: "🏏",
	field_hockey: "🏑",
	ice_hockey: "🏒",
	lacrosse: "🥍",
	ping_pong: "🏓",
	badminton: "🏸",
	boxing_glove: "🥊",
	martial_arts_uniform: "🥋",
	goal_net: "🥅",
	golf: "⛳",
	ice_skate: "⛸️",
	fishing_pole_and_fish: "🎣",
	diving_mask: "🤿",
	running_shirt_with_sash: "🎽",
	ski: "🎿",
	sled: "🛷",
	curling_stone: "🥌",
	dart: "🎯",
	yo_yo: "🪀",
	kite: "🪁",
	gun: "🔫",
	"8ball": "🎱",
	crystal_ball: "🔮",
	magic_wand: "🪄",
	video_game: "🎮",
	joystick: "🕹️",
	slot_machine: "🎰",
	game_die: "🎲",
	jigsaw: "🧩",
	teddy_bear: "🧸",
	pinata: "🪅",
	mirror_ball: "🪩",
	nesting_dolls: "🪆",
	spades: "♠️",
	hearts: "♥️",
	diamonds: "♦️",
	clubs: "♣️",
	chess_pawn: "♟️",
	black_joker: "🃏",
	mahjong: "🀄",
	flower_playing_cards: "🎴",
	performing_arts: "🎭",
	framed_picture: "🖼️",
	art: "🎨",
	thread: "🧵",
	sewing_needle: "🪡",
	yarn: "🧶",
	knot: "🪢",
	eyeglasses: "👓",
	dark_sunglasses: "🕶️",
	goggles: "🥽",
	lab_coat: "🥼",
	safety_vest: "🦺",
	necktie: "👔",
	shirt: "👕",
	tshirt: "👕",
	jeans: "👖",
	scarf: "🧣",
	gloves: "🧤",
	coat: "🧥",
	socks: "🧦",
	dress: "👗",
	kimono: "👘",
	sari: "🥻",
	one_piece_swimsuit: "🩱",
	swim_brief: "🩲",
	shorts: "🩳",
	bikini: "👙",
	womans_clothes: "👚",
	folding_hand_fan: "🪭",
	purse: "👛",
	handbag: "👜",
	pouch: "👝",
	shopping: "🛍️",
	school_satchel: "🎒",
	thong_sandal: "🩴",
	mans_shoe: "👞",
	shoe: "👞",
	athletic_shoe: "👟",
	hiking_boot: "🥾",
	flat_shoe: "🥿",
	high_heel: "👠",
	sandal: "👡",
	ballet_shoes: "🩰",
	boot: "👢",
	hair_pick: "🪮",
	crown: "👑",
	womans_hat: "👒",
	tophat: "🎩",
	mortar_board: "🎓",
	billed_cap: "🧢",
	military_helmet: "🪖",
	rescue_worker_helmet: "⛑️",
	prayer_beads: "📿",
	lipstick: "💄",
	ring: "💍",
	gem: "💎",
	mute: "🔇",
	speaker: "🔈",
	sound: "🔉",
	loud_sound: "🔊",
	loudspeaker: "📢",
	mega: "📣",
	postal_horn: "📯",
	bell: "🔔",
	no_bell: "🔕",
	musical_score: "🎼",
	musical_note: "🎵",
	notes: "🎶",
	studio_microphone: "🎙️",
	level_slider: "🎚️",
	control_knobs: "🎛️",
	microphone: "🎤",
	headphones: "🎧",
	radio: "📻",
	saxophone: "🎷",
	accordion: "🪗",
	guitar: "🎸",
	musical_keyboard: "🎹",
	trumpet: "🎺",
	violin: "🎻",
	banjo: "🪕",
	drum: "🥁",
	long_drum: "🪘",
	maracas: "🪇",
	flute: "🪈",
	iphone: "📱",
	calling: "📲",
	phone: "☎️",
	telephone: "☎️",
	telephone_receiver: "📞",
	pager: "📟",
	fax: "📠",
	battery: "🔋",
	low_battery: "🪫",
	electric_plug: "🔌",
	computer: "💻",
	desktop_computer: "🖥️",
	printer: "🖨️",
	keyboard: "⌨️",
	computer_mouse: "🖱️",
	trackball: "🖲️",
	minidisc: "💽",
	floppy_disk: "💾",
	cd: "💿",
	dvd: "📀",
	abacus: "🧮",
	movie_camera: "🎥",
	film_strip: "🎞️",
	film_projector: "📽️",
	clapper: "🎬",
	tv: "📺",
	camera: "📷",
	camera_flash: "📸",
	video_camera: "📹",
	vhs: "📼",
	mag: "🔍",
	mag_right: "🔎",
	candle: "🕯️",
	bulb: "💡",
	flashlight: "🔦",
	izakaya_lantern: "🏮",
	lantern: "🏮",
	diya_lamp: "🪔",
	notebook_with_decorative_cover: "📔",
	closed_book: "📕",
	book: "📖",
	open_book: "📖",
	green_book: "📗",
	blue_book: "📘",
	orange_book: "📙",
	books: "📚",
	notebook: "📓",
	ledger: "📒",
	page_with_curl: "📃",
	scroll: "📜",
	page_facing_up: "📄",
	newspaper: "📰",
	newspaper_roll: "🗞️",
	bookmark_tabs: "📑",
	bookmark: "🔖",
	label: "🏷️",
	moneybag: "💰",
	coin: "🪙",
	yen: "💴",
	dollar: "💵",
	euro: "💶",
	pound: "💷",
	money_with_wings: "💸",
	credit_card: "💳",
	receipt: "🧾",
	chart: "💹",
	envelope: "✉️",
	email: "📧",
	"e-mail": "📧",
	incoming_envelope: "📨",
	envelope_with_arrow: "📩",
	outbox_tray: "📤",
	inbox_tray: "📥",
	package: "📦",
	mailbox: "📫",
	mailbox_closed: "📪",
	mailbox_with_mail: "📬",
	mailbox_with_no_mail: "📭",
	postbox: "📮",
	ballot_box: "🗳️",
	pencil2: "✏️",
	black_nib: "✒️",
	fountain_pen: "🖋️",
	pen: "🖊️",
	paintbrush: "🖌️",
	crayon: "🖍️",
	memo: "📝",
	pencil: "📝",
	briefcase: "💼",
	file_folder: "📁",
	open_file_folder: "📂",
	card_index_dividers: "🗂️",
	date: "📅",
	calendar: "📆",
	spiral_notepad: "🗒️",
	spiral_calendar: "🗓️",
	card_index: "📇",
	chart_with_upwards_trend: "📈",
	chart_with_downwards_trend: "📉",
	bar_chart: "📊",
	clipboard: "📋",
	pushpin: "📌",
	round_pushpin: "📍",
	paperclip: "📎",
	paperclips: "🖇️",
	straight_ruler: "📏",
	triangular_ruler: "📐",
	scissors: "✂️",
	card_file_box: "🗃️",
	file_cabinet: "🗄️",
	wastebasket: "🗑️",
	lock: "🔒",
	unlock: "🔓",
	lock_with_ink_pen: "🔏",
	closed_lock_with_key: "🔐",
	key: "🔑",
	old_key: "🗝️",
	hammer: "🔨",
	axe: "🪓",
	pick: "⛏️",
	hammer_and_pick: "⚒️",
	hammer_and_wrench: "🛠️",
	dagger: "🗡️",
	crossed_swords: "⚔️",
	bomb: "💣",
	boomerang: "🪃",
	bow_and_arrow: "🏹",
	shield: "🛡️",
	carpentry_saw: "🪚",
	wrench: "🔧",
	screwdriver: "🪛",
	nut_and_bolt: "🔩",
	gear: "⚙️",
	clamp: "🗜️",
	balance_scale: "⚖️",
	probing_cane: "🦯",
	link: "🔗",
	chains: "⛓️",
	hook: "🪝",
	toolbox: "🧰",
	magnet: "🧲",
	ladder: "🪜",
	alembic: "⚗️",
	test_tube: "🧪",
	petri_dish: "🧫",
	dna: "🧬",
	microscope: "🔬",
	telescope: "🔭",
	satellite: "📡",
	syringe: "💉",
	drop_of_blood: "🩸",
	pill: "💊",
	adhesive_bandage: "🩹",
	crutch: "🩼",
	stethoscope: "🩺",
	x_ray: "🩻",
	door: "🚪",
	elevator: "🛗",
	mirror: "🪞",
	window: "🪟",
	bed: "🛏️",
	couch_and_lamp: "🛋️",
	chair: "🪑",
	toilet: "🚽",
	plunger: "🪠",
	shower: "🚿",
	bathtub: "🛁",
	mouse_trap: "🪤",
	razor: "🪒",
	lotion_bottle: "🧴",
	safety_pin: "🧷",
	broom: "🧹",
	basket: "🧺",
	roll_of_paper: "🧻",
	bucket: "🪣",
	soap: "🧼",
	bubbles: "🫧",
	toothbrush: "🪥",
	sponge: "🧽",
	fire_extinguisher: "🧯",
	shopping_cart: "🛒",
	smoking: "🚬",
	coffin: "⚰️",
	headstone: "🪦",
	funeral_urn: "⚱️",
	nazar_amulet: "🧿",
	hamsa: "🪬",
	moyai: "🗿",
	placard: "🪧",
	identification_card: "🪪",
	atm: "🏧",
	put_litter_in_its_place: "🚮",
	potable_water: "🚰",
	wheelchair: "♿",
	mens: "🚹",
	womens: "🚺",
	restroom: "🚻",
	baby_symbol: "🚼",
	wc: "🚾",
	passport_control: "🛂",
	customs: "🛃",
	baggage_claim: "🛄",
	left_luggage: "🛅",
	warning: "⚠️",
	children_crossing: "🚸",
	no_entry: "⛔",
	no_entry_sign: "🚫",
	no_bicycles: "🚳",
	no_smoking: "🚭",
	do_not_litter: "🚯",
	"non-potable_water": "🚱",
	no_pedestrians: "🚷",
	no_mobile_phones: "📵",
	underage: "🔞",
	radioactive: "☢️",
	biohazard: "☣️",
	arrow_up: "⬆️",
	arrow_upper_right: "↗️",
	arrow_right: "➡️",
	arrow_lower_right: "↘️",
	arrow_down: "⬇️",
	arrow_lower_left: "↙️",
	arrow_left: "⬅️",
	arrow_upper_left: "↖️",
	arrow_up_down: "↕️",
	left_right_arrow: "↔️",
	leftwards_arrow_with_hook: "↩️",
	arrow_right_hook: "↪️",
	arrow_heading_up: "⤴️",
	arrow_heading_down: "⤵️",
	arrows_clockwise: "🔃",
	arrows_counterclockwise: "🔄",
	back: "🔙",
	end: "🔚",
	on: "🔛",
	soon: "🔜",
	top: "🔝",
	place_of_worship: "🛐",
	atom_symbol: "⚛️",
	om: "🕉️",
	star_of_david: "✡️",
	wheel_of_dharma: "☸️",
	yin_yang: "☯️",
	latin_cross: "✝️",
	orthodox_cross: "☦️",
	star_and_crescent: "☪️",
	peace_symbol: "☮️",
	menorah: "🕎",
	six_pointed_star: "🔯",
	khanda: "🪯",
	aries: "♈",
	taurus: "♉",
	gemini: "♊",
	cancer: "♋",
	leo: "♌",
	virgo: "♍",
	libra: "♎",
	scorpius: "♏",
	sagittarius: "♐",
	capricorn: "♑",
	aquarius: "♒",
	pisces: "♓",
	ophiuchus: "⛎",
	twisted_rightwards_arrows: "🔀",
	repeat: "🔁",
	repeat_one: "🔂",
	arrow_forward: "▶️",
	fast_forward: "⏩",
	next_track_button: "⏭️",
	play_or_pause_button: "⏯️",
	arrow_backward: "◀️",
	rewind: "⏪",
	previous_track_button: "⏮️",
	arrow_up_small: "🔼",
	arrow_double_up: "⏫",
	arrow_down_small: "🔽",
	arrow_double_down: "⏬",
	pause_button: "⏸️",
	stop_button: "⏹️",
	record_button: "⏺️",
	eject_button: "⏏️",
	cinema: "🎦",
	low_brightness: "🔅",
	high_brightness: "🔆",
	signal_strength: "📶",
	wireless: "🛜",
	vibration_mode: "📳",
	mobile_phone_off: "📴",
	female_sign: "♀️",
	male_sign: "♂️",
	transgender_symbol: "⚧️",
	heavy_multiplication_x: "✖️",
	heavy_plus_sign: "➕",
	heavy_minus_sign: "➖",
	heavy_division_sign: "➗",
	heavy_equals_sign: "🟰",
	infinity: "♾️",
	bangbang: "‼️",
	interrobang: "⁉️",
	question: "❓",
	grey_question: "❔",
	grey_exclamation: "❕",
	exclamation: "❗",
	heavy_exclamation_mark: "❗",
	wavy_dash: "〰️",
	currency_exchange: "💱",
	heavy_dollar_sign: "💲",
	medical_symbol: "⚕️",
	recycle: "♻️",
	fleur_de_lis: "⚜️",
	trident: "🔱",
	name_badge: "📛",
	beginner: "🔰",
	o: "⭕",
	white_check_mark: "✅",
	ballot_box_with_check: "☑️",
	heavy_check_mark: "✔️",
	x: "❌",
	negative_squared_cross_mark: "❎",
	curly_loop: "➰",
	loop: "➿",
	part_alternation_mark: "〽️",
	eight_spoked_asterisk: "✳️",
	eight_pointed_black_star: "✴️",
	sparkle: "❇️",
	copyright: "©️",
	registered: "®️",
	tm: "™️",
	hash: "#️⃣",
	asterisk: "*️⃣",
	zero: "0️⃣",
	one: "1️⃣",
	two: "2️⃣",
	three: "3️⃣",
	four: "4️⃣",
	five: "5️⃣",
	six: "6️⃣",
	seven: "7️⃣",
	eight: "8️⃣",
	nine: "9️⃣",
	keycap_ten: "🔟",
	capital_abcd: "🔠",
	abcd: "🔡",
	symbols: "🔣",
	abc: "🔤",
	a: "🅰️",
	ab: "🆎",
	b: "🅱️",
	cl: "🆑",
	cool: "🆒",
	free: "🆓",
	information_source: "ℹ️",
	id: "🆔",
	m: "Ⓜ️",
	new: "🆕",
	ng: "🆖",
	o2: "🅾️",
	ok: "🆗",
	parking: "🅿️",
	sos: "🆘",
	up: "🆙",
	vs: "🆚",
	koko: "🈁",
	sa: "🈂️",
	u6708: "🈷️",
	u6709: "🈶",
	u6307: "🈯",
	ideograph_advantage: "🉐",
	u5272: "🈹",
	u7121: "🈚",
	u7981: "🈲",
	accept: "🉑",
	u7533: "🈸",
	u5408: "🈴",
	u7a7a: "🈳",
	congratulations: "㊗️",
	secret: "㊙️",
	u55b6: "🈺",
	u6e80: "🈵",
	red_circle: "🔴",
	orange_circle: "🟠",
	yellow_circle: "🟡",
	green_circle: "🟢",
	large_blue_circle: "🔵",
	purple_circle: "🟣",
	brown_circle: "🟤",
	black_circle: "⚫",
	white_circle: "⚪",
	red_square: "🟥",
	orange_square: "🟧",
	yellow_square: "🟨",
	green_square: "🟩",
	blue_square: "🟦",
	purple_square: "🟪",
	brown_square: "🟫",
	black_large_square: "⬛",
	white_large_square: "⬜",
	black_medium_square: "◼️",
	white_medium_square: "◻️",
	black_medium_small_square: "◾",
	white_medium_small_square: "◽",
	black_small_square: "▪️",
	white_small_square: "▫️",
	large_orange_diamond: "🔶",
	large_blue_diamond: "🔷",
	small_orange_diamond: "🔸",
	small_blue_diamond: "🔹",
	small_red_triangle: "🔺",
	small_red_triangle_down: "🔻",
	diamond_shape_with_a_dot_inside: "💠",
	radio_button: "🔘",
	white_square_button: "🔳",
	black_square_button: "🔲",
	checkered_flag: "🏁",
	triangular_flag_on_post: "🚩",
	crossed_flags: "🎌",
	black_flag: "🏴",
	white_flag: "🏳️",
	rainbow_flag: "🏳️‍🌈",
	transgender_flag: "🏳️‍⚧️",
	pirate_flag: "🏴‍☠️",
	ascension_island: "🇦🇨",
	andorra: "🇦🇩",
	united_arab_emirates: "🇦🇪",
	afghanistan: "🇦🇫",
	antigua_barbuda: "🇦🇬",
	anguilla: "🇦🇮",
	albania: "🇦🇱",
	armenia: "🇦🇲",
	angola: "🇦🇴",
	antarctica: "🇦🇶",
	argentina: "🇦🇷",
	american_samoa: "🇦🇸",
	austria: "🇦🇹",
	australia: "🇦🇺",
	aruba: "🇦🇼",
	aland_islands: "🇦🇽",
	azerbaijan: "🇦🇿",
	bosnia_herzegovina: "🇧🇦",
	barbados: "🇧🇧",
	bangladesh: "🇧🇩",
	belgium: "🇧🇪",
	burkina_faso: "🇧🇫",
	bulgaria: "🇧🇬",
	bahrain: "🇧🇭",
	burundi: "🇧🇮",
	benin: "🇧🇯",
	st_barthelemy: "🇧🇱",
	bermuda: "🇧🇲",
	brunei: "🇧🇳",
	bolivia: "🇧🇴",
	caribbean_netherlands: "🇧🇶",
	brazil: "🇧🇷",
	bahamas: "🇧🇸",
	bhutan: "🇧🇹",
	bouvet_island: "🇧🇻",
	botswana: "🇧🇼",
	belarus: "🇧🇾",
	belize: "🇧🇿",
	canada: "🇨🇦",
	cocos_islands: "🇨🇨",
	congo_kinshasa: "🇨🇩",
	central_african_republic: "🇨🇫",
	congo_brazzaville: "🇨🇬",
	switzerland: "🇨🇭",
	cote_divoire: "🇨🇮",
	cook_islands: "🇨🇰",
	chile: "🇨🇱",
	cameroon: "🇨🇲",
	cn: "🇨🇳",
	colombia: "🇨🇴",
	clipperton_island: "🇨🇵",
	costa_rica: "🇨🇷",
	cuba: "🇨🇺",
	cape_verde: "🇨🇻",
	curacao: "🇨🇼",
	christmas_island: "🇨🇽",
	cyprus: "🇨🇾",
	czech_republic: "🇨🇿",
	de: "🇩🇪",
	diego_garcia: "🇩🇬",
	djibouti: "🇩🇯",
	denmark: "🇩🇰",
	dominica: "🇩🇲",
	dominican_republic: "🇩🇴",
	algeria: "🇩🇿",
	ceuta_melilla: "🇪🇦",
	ecuador: "🇪🇨",
	estonia: "🇪🇪",
	egypt: "🇪🇬",
	western_sahara: "🇪🇭",
	eritrea: "🇪🇷",
	es: "🇪🇸",
	ethiopia: "🇪🇹",
	eu: "🇪🇺",
	european_union: "🇪🇺",
	finland: "🇫🇮",
	fiji: "🇫🇯",
	falkland_islands: "🇫🇰",
	micronesia: "🇫🇲",
	faroe_islands: "🇫🇴",
	fr: "🇫🇷",
	gabon: "🇬🇦",
	gb: "🇬🇧",
	uk: "🇬🇧",
	grenada: "🇬🇩",
	georgia: "🇬🇪",
	french_guiana: "🇬🇫",
	guernsey: "🇬🇬",
	ghana: "🇬🇭",
	gibraltar: "🇬🇮",
	greenland: "🇬🇱",
	gambia: "🇬🇲",
	guinea: "🇬🇳",
	guadeloupe: "🇬🇵",
	equatorial_guinea: "🇬🇶",
	greece: "🇬🇷",
	south_georgia_south_sandwich_islands: "🇬🇸",
	guatemala: "🇬🇹",
	guam: "🇬🇺",
	guinea_bissau: "🇬🇼",
	guyana: "🇬🇾",
	hong_kong: "🇭🇰",
	heard_mcdonald_islands: "🇭🇲",
	honduras: "🇭🇳",
	croatia: "🇭🇷",
	haiti: "🇭🇹",
	hungary: "🇭🇺",
	canary_islands: "🇮🇨",
	indonesia: "🇮🇩",
	ireland: "🇮🇪",
	israel: "🇮🇱",
	isle_of_man: "🇮🇲",
	india: "🇮🇳",
	british_indian_ocean_territory: "🇮🇴",
	iraq: "🇮🇶",
	iran: "🇮🇷",
	iceland: "🇮🇸",
	it: "🇮🇹",
	jersey: "🇯🇪",
	jamaica: "🇯🇲",
	jordan: "🇯🇴",
	jp: "🇯🇵",
	kenya: "🇰🇪",
	kyrgyzstan: "🇰🇬",
	cambodia: "🇰🇭",
	kiribati: "🇰🇮",
	comoros: "🇰🇲",
	st_kitts_nevis: "🇰🇳",
	north_korea: "🇰🇵",
	kr: "🇰🇷",
	kuwait: "🇰🇼",
	cayman_islands: "🇰🇾",
	kazakhstan: "🇰🇿",
	laos: "🇱🇦",
	lebanon: "🇱🇧",
	st_lucia: "🇱🇨",
	liechtenstein: "🇱🇮",
	sri_lanka: "🇱🇰",
	liberia: "🇱🇷",
	lesotho: "🇱🇸",
	lithuania: "🇱🇹",
	luxembourg: "🇱🇺",
	latvia: "🇱🇻",
	libya: "🇱🇾",
	morocco: "🇲🇦",
	monaco: "🇲🇨",
	moldova: "🇲🇩",
	montenegro: "🇲🇪",
	st_martin: "🇲🇫",
	madagascar: "🇲🇬",
	marshall_islands: "🇲🇭",
	macedonia: "🇲🇰",
	mali: "🇲🇱",
	myanmar: "🇲🇲",
	mongolia: "🇲🇳",
	macau: "🇲🇴",
	northern_mariana_islands: "🇲🇵",
	martinique: "🇲🇶",
	mauritania: "🇲🇷",
	montserrat: "🇲🇸",
	malta: "🇲🇹",
	mauritius: "🇲🇺",
	maldives: "🇲🇻",
	malawi: "🇲🇼",
	mexico: "🇲🇽",
	malaysia: "🇲🇾",
	mozambique: "🇲🇿",
	namibia: "🇳🇦",
	new_caledonia: "🇳🇨",
	niger: "🇳🇪",
	norfolk_island: "🇳🇫",
	nigeria: "🇳🇬",
	nicaragua: "🇳🇮",
	netherlands: "🇳🇱",
	norway: "🇳🇴",
	nepal: "🇳🇵",
	nauru: "🇳🇷",
	niue: "🇳🇺",
	new_zealand: "🇳🇿",
	oman: "🇴🇲",
	panama: "🇵🇦",
	peru: "🇵🇪",
	french_polynesia: "🇵🇫",
	papua_new_guinea: "🇵🇬",
	philippines: "🇵🇭",
	pakistan: "🇵🇰",
	poland: "🇵🇱",
	st_pierre_miquelon: "🇵🇲",
	pitcairn_islands: "🇵🇳",
	puerto_rico: "🇵🇷",
	palestinian_territories: "🇵🇸",
	portugal: "🇵🇹",
	palau: "🇵🇼",
	paraguay: "🇵🇾",
	qatar: "🇶🇦",
	reunion: "🇷🇪",
	romania: "🇷🇴",
	serbia: "🇷🇸",
	ru: "🇷🇺",
	rwanda: "🇷🇼",
	saudi_arabia: "🇸🇦",
	solomon_islands: "🇸🇧",
	seychelles: "🇸🇨",
	sudan: "🇸🇩",
	sweden: "🇸🇪",
	singapore: "🇸🇬",
	st_helena: "🇸🇭",
	slovenia: "🇸🇮",
	svalbard_jan_mayen: "🇸🇯",
	slovakia: "🇸🇰",
	sierra_leone: "🇸🇱",
	san_marino: "🇸🇲",
	senegal: "🇸🇳",
	somalia: "🇸🇴",
	suriname: "🇸🇷",
	south_sudan: "🇸🇸",
	sao_tome_principe: "🇸🇹",
	el_salvador: "🇸🇻",
	sint_maarten: "🇸🇽",
	syria: "🇸🇾",
	swaziland: "🇸🇿",
	tristan_da_cunha: "🇹🇦",
	turks_caicos_islands: "🇹🇨",
	chad: "🇹🇩",
	french_southern_territories: "🇹🇫",
	togo: "🇹🇬",
	thailand: "🇹🇭",
	tajikistan: "🇹🇯",
	tokelau: "🇹🇰",
	timor_leste: "🇹🇱",
	turkmenistan: "🇹🇲",
	tunisia: "🇹🇳",
	tonga: "🇹🇴",
	tr: "🇹🇷",
	trinidad_tobago: "🇹🇹",
	tuvalu: "🇹🇻",
	taiwan: "🇹🇼",
	tanzania: "🇹🇿",
	ukraine: "🇺🇦",
	uganda: "🇺🇬",
	us_outlying_islands: "🇺🇲",
	united_nations: "🇺🇳",
	us: "🇺🇸",
	uruguay: "🇺🇾",
	uzbekistan: "🇺🇿",
	vatican_city: "🇻🇦",
	st_vincent_grenadines: "🇻🇨",
	venezuela: "🇻🇪",
	british_virgin_islands: "🇻🇬",
	us_virgin_islands: "🇻🇮",
	vietnam: "🇻🇳",
	vanuatu: "🇻🇺",
	wallis_futuna: "🇼🇫",
	samoa: "🇼🇸",
	kosovo: "🇽🇰",
	yemen: "🇾🇪",
	mayotte: "🇾🇹",
	south_africa: "🇿🇦",
	zambia: "🇿🇲",
	zimbabwe: "🇿🇼",
	england: "🏴󠁧󠁢󠁥󠁮󠁧󠁿",
	scotland: "🏴󠁧󠁢󠁳󠁣󠁴󠁿",
	wales: "🏴󠁧󠁢󠁷󠁬󠁳󠁿"
};
// src/site/html/emoji.ts
const NAMES = /(?<![\w:])(?::[a-z\d_+-]+:)+(?!:?\w)/g;
const ADDRESS = /(\b(?:[a-z]{2,10}:\/\/|www\.)\S+)/i;
function withEmoji(text) {
	if (!text.includes(":")) return text;
	return text.split(ADDRESS).map((part, index) => index % 2 ? part : part.replace(NAMES, replaceNames)).join("");
}
function replaceNames(names) {
	return names.replace(/:([^:]+):/g, (written, name) => Object.hasOwn(nameToEmoji, name) ? nameToEmoji[name] : written);
}
// src/site/pages/layerNames.ts
const USUAL_FOLDERS = /(?<!^\.\.)(?:\/(?:src|source|lib|dist|assets|styles?|stylesheets|s?css|sass|less|stylus))+$/;
function layerNames(pages, sources) {
	const changed = new Set();
	for (const { layers } of pages.flatMap(({ sections }) => sections)) if (new Set(layers.map(({ origin }) => origin.layer)).size > 1) changed.add(layers[0]?.origin.layer);
	const base = sources.findIndex((source) => changed.has(source));
	if (base === -1) return new Map();
	return new Map(sources.map((source, index) => [source, {
		name: shortName(source, sources),
		isLater: index > base
	}]));
}
function shortName(source, sources) {
	if (source === ".") return "this project";
	const others = sources.flatMap((other) => other === source ? [] : `/${other.replace(USUAL_FOLDERS, "")}`);
	const parts = source.replace(USUAL_FOLDERS, "").split("/");
	return parts.map((_, index) => parts.slice(index).join("/")).findLast((end) => !others.some((other) => other.endsWith(`/${end}`))) ?? source;
}
// node_modules/hast-util-sanitize/lib/schema.js
const aria = [
	"ariaDescribedBy",
	"ariaLabel",
	"ariaLabelledBy"
];
const defaultSchema = {
	ancestors: {
		tbody: ["table"],
		td: ["table"],
		th: ["table"],
		thead: ["table"],
		tfoot: ["table"],
		tr: ["table"]
	},
	attributes: {
		a: [
			...aria,
			"dataFootnoteBackref",
			"dataFootnoteRef",
			["className", "data-footnote-backref"],
			"href"
		],
		blockquote: ["cite"],
		code: [["className", /^language-./]],
		del: ["cite"],
		div: ["itemScope", "itemType"],
		dl: [...aria],
		h2: [["className", "sr-only"]],
		img: [
			...aria,
			"longDesc",
			"src"
		],
		input: [["disabled", true], ["type", "checkbox"]],
		ins: ["cite"],
		li: [["className", "task-list-item"]],
		ol: [...aria, ["className", "contains-task-list"]],
		q: ["cite"],
		section: ["dataFootnotes", ["className", "footnotes"]],
		source: ["srcSet"],
		summary: [...aria],
		table: [...aria],
		ul: [...aria, ["className", "contains-task-list"]],
		"*": [
			"abbr",
			"accept",
			"acceptCharset",
			"accessKey",
			"action",
			"align",
			"alt",
			"axis",
			"border",
			"cellPadding",
			"cellSpacing",
			"char",
			"charOff",
			"charSet",
			"checked",
			"clear",
			"colSpan",
			"color",
			"cols",
			"compact",
			"coords",
			"dateTime",
			"dir",
			"encType",
			"frame",
			"hSpace",
			"headers",
			"height",
			"hrefLang",
			"htmlFor",
			"id",
			"isMap",
			"itemProp",
			"label",
			"lang",
			"maxLength",
			"media",
			"method",
			"multiple",
			"name",
			"noHref",
			"noShade",
			"noWrap",
			"open",
			"prompt",
			"readOnly",
			"rev",
			"rowSpan",
			"rows",
			"rules",
			"scope",
			"selected",
			"shape",
			"size",
			"span",
			"start",
			"summary",
			"tabIndex",
			"title",
			"useMap",
			"vAlign",
			"value",
			"width"
		]
	},
	clobber: [
		"ariaDescribedBy",
		"ariaLabelledBy",
		"id",
		"name"
	],
	clobberPrefix: "user-content-",
	protocols: {
		cite: ["http", "https"],
		href: [
			"http",
			"https",
			"irc",
			"ircs",
			"mailto",
			"xmpp"
		],
		longDesc: ["http", "https"],
		src: ["http", "https"]
	},
	required: { input: {
		disabled: true,
		type: "checkbox"
	} },
	strip: ["script"],
	tagNames: [
		"a",
		"b",
		"blockquote",
		"br",
		"code",
		"dd",
		"del",
		"details",
		"div",
		"dl",
		"dt",
		"em",
		"h1",
		"h2",
		"h3",
		"h4",
		"h5",
		"h6",
		"hr",
		"i",
		"img",
		"input",
		"ins",
		"kbd",
		"li",
		"ol",
		"p",
		"picture",
		"pre",
		"q",
		"rp",
		"rt",
		"ruby",
		"s",
		"samp",
		"section",
		"source",
		"span",
		"strike",
		"strong",
		"sub",
		"summary",
		"sup",
		"table",
		"tbody",
		"td",
		"tfoot",
		"th",
		"thead",
		"tr",
		"tt",
		"ul",
		"var"
	]
};
// node_modules/hast-util-sanitize/lib/index.js
const own$1 = {}.hasOwnProperty;
function sanitize(node, options) {
	let result = {
		type: "root",
		children: []
	};
	const replace = transform({
		schema: options ? {
			...defaultSchema,
			...options
		} : defaultSchema,
		stack: []
	}, node);
	if (replace) {
		if (Array.isArray(replace)) {
			if (replace.length === 1) result = replace[0];
			else result.children = replace;
		} else result = replace;
	}
	return result;
}
function transform(state, node) {
	if (node && typeof node === "object") {
		const unsafe = node;
		switch (typeof unsafe.type === "string" ? unsafe.type : "") {
			case "comment": return comment(state, unsafe);
			case "doctype": return doctype(state, unsafe);
			case "element": return element(state, unsafe);
			case "root": return root$1(state, unsafe);
			case "text": return text$1(state, unsafe);
		}
	}
}
function comment(state, unsafe) {
	if (state.schema.allowComments) {
		const result = typeof unsafe.value === "string" ? unsafe.value : "";
		const index = result.indexOf("-->");
		const node = {
			type: "comment",
			value: index < 0 ? result : result.slice(0, index)
		};
		patch$1(node, unsafe);
		return node;
	}
}
function doctype(state, unsafe) {
	if (state.schema.allowDoctypes) {
		const node = { type: "doctype" };
		patch$1(node, unsafe);
		return node;
	}
}
function element(state, unsafe) {
	const name = typeof unsafe.tagName === "string" ? unsafe.tagName : "";
	state.stack.push(name);
	const content = children(state, unsafe.children);
	const properties_ = properties(state, unsafe.properties);
	state.stack.pop();
	let safeElement = false;
	if (name && name !== "*" && (!state.schema.tagNames || state.schema.tagNames.includes(name))) {
		safeElement = true;
		if (state.schema.ancestors && own$1.call(state.schema.ancestors, name)) {
			const ancestors = state.schema.ancestors[name];
			let index = -1;
			safeElement = false;
			while (++index < ancestors.length) if (state.stack.includes(ancestors[index])) safeElement = true;
		}
	}
	if (!safeElement) return state.schema.strip && !state.schema.strip.includes(name) ? content : void 0;
	const node = {
		type: "element",
		tagName: name,
		properties: properties_,
		children: content
	};
	patch$1(node, unsafe);
	return node;
}
function root$1(state, unsafe) {
	const node = {
		type: "root",
		children: children(state, unsafe.children)
	};
	patch$1(node, unsafe);
	return node;
}
function text$1(_, unsafe) {
	const node = {
		type: "text",
		value: typeof unsafe.value === "string" ? unsafe.value : ""
	};
	patch$1(node, unsafe);
	return node;
}
function children(state, children) {
	const results = [];
	if (Array.isArray(children)) {
		const childrenUnknown = children;
		let index = -1;
		while (++index < childrenUnknown.length) {
			const value = transform(state, childrenUnknown[index]);
			if (value) {
				if (Array.isArray(value)) results.push(...value);
				else results.push(value);
			}
		}
	}
	return results;
}
function properties(state, properties) {
	const tagName = state.stack[state.stack.length - 1];
	const attributes = state.schema.attributes;
	const required = state.schema.required;
	const specific = attributes && own$1.call(attributes, tagName) ? attributes[tagName] : void 0;
	const defaults = attributes && own$1.call(attributes, "*") ? attributes["*"] : void 0;
	const properties_ = properties && typeof properties === "object" ? properties : {};
	const result = {};
	let key;
	for (key in properties_) if (own$1.call(properties_, key)) {
		const unsafe = properties_[key];
		let safe = propertyValue(state, findDefinition(specific, key), key, unsafe);
		if (safe === null || safe === void 0) safe = propertyValue(state, findDefinition(defaults, key), key, unsafe);
		if (safe !== null && safe !== void 0) result[key] = safe;
	}
	if (required && own$1.call(required, tagName)) {
		const properties = required[tagName];
		for (key in properties) if (own$1.call(properties, key) && !own$1.call(result, key)) result[key] = properties[key];
	}
	return result;
}
function propertyValue(state, definition, key, value) {
	return definition ? Array.isArray(value) ? propertyValueMany(state, definition, key, value) : propertyValuePrimitive(state, definition, key, value) : void 0;
}
function propertyValueMany(state, definition, key, values) {
	let index = -1;
	const result = [];
	while (++index < values.length) {
		const value = propertyValuePrimitive(state, definition, key, values[index]);
		if (typeof value === "number" || typeof value === "string") result.push(value);
	}
	return result;
}
function propertyValuePrimitive(state, definition, key, value) {
	if (typeof value !== "boolean" && typeof value !== "number" && typeof value !== "string") return;
	if (!safeProtocol(state, key, value)) return;
	if (typeof definition === "object" && definition.length > 1) {
		let ok = false;
		let index = 0;
		while (++index < definition.length) {
			const allowed = definition[index];
			if (allowed && typeof allowed === "object" && "flags" in allowed) {
				if (allowed.test(String(value))) {
					ok = true;
					break;
				}
			} else if (allowed === value) {
				ok = true;
				break;
			}
		}
		if (!ok) return;
	}
	return state.schema.clobber && state.schema.clobberPrefix && state.schema.clobber.includes(key) ? state.schema.clobberPrefix + value : value;
}
function safeProtocol(state, key, value) {
	const protocols = state.schema.protocols && own$1.call(state.schema.protocols, key) ? state.schema.protocols[key] : void 0;
	if (!protocols || protocols.length === 0) return true;
	const url = String(value);
	const colon = url.indexOf(":");
	const questionMark = url.indexOf("?");
	const numberSign = url.indexOf("#");
	const slash = url.indexOf("/");
	if (colon < 0 || slash > -1 && colon > slash || questionMark > -1 && colon > questionMark || numberSign > -1 && colon > numberSign) return true;
	let index = -1;
	while (++index < protocols.length) {
		const protocol = protocols[index];
		if (colon === protocol.length && url.slice(0, protocol.length) === protocol) return true;
	}
	return false;
}
function patch$1(node, unsafe) {
	const cleanPosition = require_previewAssets.position(unsafe);
	if (unsafe.data) node.data = require_previewAssets.esm_default(unsafe.data);
	if (cleanPosition) node.position = cleanPosition;
}
function findDefinition(definitions, key) {
	let dataDefault;
	let index = -1;
	if (definitions) while (++index < definitions.length) {
		const entry = definitions[index];
		const name = typeof entry === "string" ? entry : entry[0];
		if (name === key) return entry;
		if (name === "data*") dataDefault = entry;
	}
	if (key.length > 4 && key.slice(0, 4).toLowerCase() === "data") return dataDefault;
}
// node_modules/mdast-util-to-hast/lib/handlers/blockquote.js
function blockquote(state, node) {
	const result = {
		type: "element",
		tagName: "blockquote",
		properties: {},
		children: state.wrap(state.all(node), true)
	};
	state.patch(node, result);
	return state.applyData(node, result);
}
// node_modules/mdast-util-to-hast/lib/handlers/break.js
function hardBreak(state, node) {
	const result = {
		type: "element",
		tagName: "br",
		properties: {},
		children: []
	};
	state.patch(node, result);
	return [state.applyData(node, result), {
		type: "text",
		value: "\n"
	}];
}
// node_modules/mdast-util-to-hast/lib/handlers/code.js
function code(state, node) {
	const value = node.value ? node.value + "\n" : "";
	const properties = {};
	const language = node.lang ? node.lang.split(/\s+/) : [];
	if (language.length > 0) properties.className = ["language-" + language[0]];
	let result = {
		type: "element",
		tagName: "code",
		properties,
		children: [{
			type: "text",
			value
		}]
	};
	if (node.meta) result.data = { meta: node.meta };
	state.patch(node, result);
	result = state.applyData(node, result);
	result = {
		type: "element",
		tagName: "pre",
		properties: {},
		children: [result]
	};
	state.patch(node, result);
	return result;
}
// node_modules/mdast-util-to-hast/lib/handlers/delete.js
function strikethrough(state, node) {
	const result = {
		type: "element",
		tagName: "del",
		properties: {},
		children: state.all(node)
	};
	state.patch(node, result);
	return state.applyData(node, result);
}
// node_modules/mdast-util-to-hast/lib/handlers/emphasis.js
function emphasis(state, node) {
	const result = {
		type: "element",
		tagName: "em",
		properties: {},
		children: state.all(node)
	};
	state.patch(node, result);
	return state.applyData(node, result);
}
// node_modules/mdast-util-to-hast/lib/handlers/footnote-reference.js
function footnoteReference(state, node) {
	const clobberPrefix = typeof state.options.clobberPrefix === "string" ? state.options.clobberPrefix : "user-content-";
	const id = String(node.identifier).toUpperCase();
	const safeId = normalizeUri(id.toLowerCase());
	const index = state.footnoteOrder.indexOf(id);
	let counter;
	let reuseCounter = state.footnoteCounts.get(id);
	if (reuseCounter === void 0) {
		reuseCounter = 0;
		state.footnoteOrder.push(id);
		counter = state.footnoteOrder.length;
	} else counter = index + 1;
	reuseCounter += 1;
	state.footnoteCounts.set(id, reuseCounter);
	const link = {
		type: "element",
		tagName: "a",
		properties: {
			href: "#" + clobberPrefix + "fn-" + safeId,
			id: clobberPrefix + "fnref-" + safeId + (reuseCounter > 1 ? "-" + reuseCounter : ""),
			dataFootnoteRef: true,
			ariaDescribedBy: ["footnote-label"]
		},
		children: [{
			type: "text",
			value: String(counter)
		}]
	};
	state.patch(node, link);
	const sup = {
		type: "element",
		tagName: "sup",
		properties: {},
		children: [link]
	};
	state.patch(node, sup);
	return state.applyData(node, sup);
}
// node_modules/mdast-util-to-hast/lib/handlers/heading.js
function heading(state, node) {
	const result = {
		type: "element",
		tagName: "h" + node.depth,
		properties: {},
		children: state.all(node)
	};
	state.patch(node, result);
	return state.applyData(node, result);
}
// node_modules/mdast-util-to-hast/lib/handlers/html.js
function html(state, node) {
	if (state.options.allowDangerousHtml) {
		const result = {
			type: "raw",
			value: node.value
		};
		state.patch(node, result);
		return state.applyData(node, result);
	}
}
// node_modules/mdast-util-to-hast/lib/revert.js
function revert(state, node) {
	const subtype = node.referenceType;
	let suffix = "]";
	if (subtype === "collapsed") suffix += "[]";
	else if (subtype === "full") suffix += "[" + (node.label || node.identifier) + "]";
	if (node.type === "imageReference") return [{
		type: "text",
		value: "![" + node.alt + suffix
	}];
	const contents = state.all(node);
	const head = contents[0];
	if (head && head.type === "text") head.value = "[" + head.value;
	else contents.unshift({
		type: "text",
		value: "["
	});
	const tail = contents[contents.length - 1];
	if (tail && tail.type === "text") tail.value += suffix;
	else contents.push({
		type: "text",
		value: suffix
	});
	return contents;
}
// node_modules/mdast-util-to-hast/lib/handlers/image-reference.js
function imageReference(state, node) {
	const id = String(node.identifier).toUpperCase();
	const definition = state.definitionById.get(id);
	if (!definition) return revert(state, node);
	const properties = { src: normalizeUri(definition.url || "") };
	if (node.alt !== null && node.alt !== void 0) properties.alt = node.alt;
	if (definition.title !== null && definition.title !== void 0) properties.title = definition.title;
	const result = {
		type: "element",
		tagName: "img",
		properties,
		children: []
	};
	state.patch(node, result);
	return state.applyData(node, result);
}
// node_modules/mdast-util-to-hast/lib/handlers/image.js
function image(state, node) {
	const properties = { src: normalizeUri(node.url) };
	if (node.alt !== null && node.alt !== void 0) properties.alt = node.alt;
	if (node.title !== null && node.title !== void 0) properties.title = node.title;
	const result = {
		type: "element",
		tagName: "img",
		properties,
		children: []
	};
	state.patch(node, result);
	return state.applyData(node, result);
}
// node_modules/mdast-util-to-hast/lib/handlers/inline-code.js
function inlineCode(state, node) {
	const text = {
		type: "text",
		value: node.value.replace(/\r?\n|\r/g, " ")
	};
	state.patch(node, text);
	const result = {
		type: "element",
		tagName: "code",
		properties: {},
		children: [text]
	};
	state.patch(node, result);
	return state.applyData(node, result);
}
// node_modules/mdast-util-to-hast/lib/handlers/link-reference.js
function linkReference(state, node) {
	const id = String(node.identifier).toUpperCase();
	const definition = state.definitionById.get(id);
	if (!definition) return revert(state, node);
	const properties = { href: normalizeUri(definition.url || "") };
	if (definition.title !== null && definition.title !== void 0) properties.title = definition.title;
	const result = {
		type: "element",
		tagName: "a",
		properties,
		children: state.all(node)
	};
	state.patch(node, result);
	return state.applyData(node, result);
}
// node_modules/mdast-util-to-hast/lib/handlers/link.js
function link(state, node) {
	const properties = { href: normalizeUri(node.url) };
	if (node.title !== null && node.title !== void 0) properties.title = node.title;
	const result = {
		type: "element",
		tagName: "a",
		properties,
		children: state.all(node)
	};
	state.patch(node, result);
	return state.applyData(node, result);
}
// node_modules/mdast-util-to-hast/lib/handlers/list-item.js
function listItem(state, node, parent) {
	const results = state.all(node);
	const loose = parent ? listLoose(parent) : listItemLoose(node);
	const properties = {};
	const children = [];
	if (typeof node.checked === "boolean") {
		const head = results[0];
		let paragraph;
		if (head && head.type === "element" && head.tagName === "p") paragraph = head;
		else {
			paragraph = {
				type: "element",
				tagName: "p",
				properties: {},
				children: []
			};
			results.unshift(paragraph);
		}
		if (paragraph.children.length > 0) paragraph.children.unshift({
			type: "text",
			value: " "
		});
		paragraph.children.unshift({
			type: "element",
			tagName: "input",
			properties: {
				type: "checkbox",
				checked: node.checked,
				disabled: true
			},
			children: []
		});
		properties.className = ["task-list-item"];
	}
	let index = -1;
	while (++index < results.length) {
		const child = results[index];
		if (loose || index !== 0 || child.type !== "element" || child.tagName !== "p") children.push({
			type: "text",
			value: "\n"
		});
		if (child.type === "element" && child.tagName === "p" && !loose) children.push(...child.children);
		else children.push(child);
	}
	const tail = results[results.length - 1];
	if (tail && (loose || tail.type !== "element" || tail.tagName !== "p")) children.push({
		type: "text",
		value: "\n"
	});
	const result = {
		type: "element",
		tagName: "li",
		properties,
		children
	};
	state.patch(node, result);
	return state.applyData(node, result);
}
function listLoose(node) {
	let loose = false;
	if (node.type === "list") {
		loose = node.spread || false;
		const { children } = node;
		let index = -1;
		while (!loose && ++index < children.length) loose = listItemLoose(children[index]);
	}
	return loose;
}
function listItemLoose(node) {
	const { spread } = node;
	return spread === null || spread === void 0 ? node.children.length > 1 : spread;
}
// node_modules/mdast-util-to-hast/lib/handlers/list.js
function list(state, node) {
	const properties = {};
	const results = state.all(node);
	let index = -1;
	if (typeof node.start === "number" && node.start !== 1) properties.start = node.start;
	while (++index < results.length) {
		const child = results[index];
		if (child.type === "element" && child.tagName === "li" && child.properties && Array.isArray(child.properties.className) && child.properties.className.includes("task-list-item")) {
			properties.className = ["contains-task-list"];
			break;
		}
	}
	const result = {
		type: "element",
		tagName: node.ordered ? "ol" : "ul",
		properties,
		children: state.wrap(results, true)
	};
	state.patch(node, result);
	return state.applyData(node, result);
}
// node_modules/mdast-util-to-hast/lib/handlers/paragraph.js
function paragraph(state, node) {
	const result = {
		type: "element",
		tagName: "p",
		properties: {},
		children: state.all(node)
	};
	state.patch(node, result);
	return state.applyData(node, result);
}
// node_modules/mdast-util-to-hast/lib/handlers/root.js
function root(state, node) {
	const result = {
		type: "root",
		children: state.wrap(state.all(node))
	};
	state.patch(node, result);
	return state.applyData(node, result);
}
// node_modules/mdast-util-to-hast/lib/handlers/strong.js
function strong(state, node) {
	const result = {
		type: "element",
		tagName: "strong",
		properties: {},
		children: state.all(node)
	};
	state.patch(node, result);
	return state.applyData(node, result);
}
// node_modules/mdast-util-to-hast/lib/handlers/table.js
function table(state, node) {
	const rows = state.all(node);
	const firstRow = rows.shift();
	const tableContent = [];
	if (firstRow) {
		const head = {
			type: "element",
			tagName: "thead",
			properties: {},
			children: state.wrap([firstRow], true)
		};
		state.patch(node.children[0], head);
		tableContent.push(head);
	}
	if (rows.length > 0) {
		const body = {
			type: "element",
			tagName: "tbody",
			properties: {},
			children: state.wrap(rows, true)
		};
		const start = require_previewAssets.pointStart(node.children[1]);
		const end = require_previewAssets.pointEnd(node.children[node.children.length - 1]);
		if (start && end) body.position = {
			start,
			end
		};
		tableContent.push(body);
	}
	const result = {
		type: "element",
		tagName: "table",
		properties: {},
		children: state.wrap(tableContent, true)
	};
	state.patch(node, result);
	return state.applyData(node, result);
}
// node_modules/mdast-util-to-hast/lib/handlers/table-row.js
function tableRow(state, node, parent) {
	const siblings = parent ? parent.children : void 0;
	const tagName = (siblings ? siblings.indexOf(node) : 1) === 0 ? "th" : "td";
	const align = parent && parent.type === "table" ? parent.align : void 0;
	const length = align ? align.length : node.children.length;
	let cellIndex = -1;
	const cells = [];
	while (++cellIndex < length) {
		const cell = node.children[cellIndex];
		const properties = {};
		const alignValue = align ? align[cellIndex] : void 0;
		if (alignValue) properties.align = alignValue;
		let result = {
			type: "element",
			tagName,
			properties,
			children: []
		};
		if (cell) {
			result.children = state.all(cell);
			state.patch(cell, result);
			result = state.applyData(cell, result);
		}
		cells.push(result);
	}
	const result = {
		type: "element",
		tagName: "tr",
		properties: {},
		children: state.wrap(cells, true)
	};
	state.patch(node, result);
	return state.applyData(node, result);
}
// node_modules/mdast-util-to-hast/lib/handlers/table-cell.js
function tableCell(state, node) {
	const result = {
		type: "element",
		tagName: "td",
		properties: {},
		children: state.all(node)
	};
	state.patch(node, result);
	return state.applyData(node, result);
}
// node_modules/trim-lines/index.js
const tab = 9;
const space = 32;
function trimLines(value) {
	const source = String(value);
	const search = /\r?\n|\r/g;
	let match = search.exec(source);
	let last = 0;
	const lines = [];
	while (match) {
		lines.push(trimLine(source.slice(last, match.index), last > 0, true), match[0]);
		last = match.index + match[0].length;
		match = search.exec(source);
	}
	lines.push(trimLine(source.slice(last), last > 0, false));
	return lines.join("");
}
function trimLine(value, start, end) {
	let startIndex = 0;
	let endIndex = value.length;
	if (start) {
		let code = value.codePointAt(startIndex);
		while (code === tab || code === space) {
			startIndex++;
			code = value.codePointAt(startIndex);
		}
	}
	if (end) {
		let code = value.codePointAt(endIndex - 1);
		while (code === tab || code === space) {
			endIndex--;
			code = value.codePointAt(endIndex - 1);
		}
	}
	return endIndex > startIndex ? value.slice(startIndex, endIndex) : "";
}
// node_modules/mdast-util-to-hast/lib/handlers/text.js
function text(state, node) {
	const result = {
		type: "text",
		value: trimLines(String(node.value))
	};
	state.patch(node, result);
	return state.applyData(node, result);
}
// node_modules/mdast-util-to-hast/lib/handlers/thematic-break.js
function thematicBreak(state, node) {
	const result = {
		type: "element",
		tagName: "hr",
		properties: {},
		children: []
	};
	state.patch(node, result);
	return state.applyData(node, result);
}
// node_modules/mdast-util-to-hast/lib/handlers/index.js
const handlers = {
	blockquote,
	break: hardBreak,
	code,
	delete: strikethrough,
	emphasis,
	footnoteReference,
	heading,
	html,
	imageReference,
	image,
	inlineCode,
	linkReference,
	link,
	listItem,
	list,
	paragraph,
	root,
	strong,
	table,
	tableCell,
	tableRow,
	text,
	thematicBreak,
	toml: ignore,
	yaml: ignore,
	definition: ignore,
	footnoteDefinition: ignore
};
function ignore() {}
// node_modules/mdast-util-to-hast/lib/footer.js
function defaultFootnoteBackContent(_, rereferenceIndex) {
	const result = [{
		type: "text",
		value: "↩"
	}];
	if (rereferenceIndex > 1) result.push({
		type: "element",
		tagName: "sup",
		properties: {},
		children: [{
			type: "text",
			value: String(rereferenceIndex)
		}]
	});
	return result;
}
function defaultFootnoteBackLabel(referenceIndex, rereferenceIndex) {
	return "Back to reference " + (referenceIndex + 1) + (rereferenceIndex > 1 ? "-" + rereferenceIndex : "");
}
function footer(state) {
	const clobberPrefix = typeof state.options.clobberPrefix === "string" ? state.options.clobberPrefix : "user-content-";
	const footnoteBackContent = state.options.footnoteBackContent || defaultFootnoteBackContent;
	const footnoteBackLabel = state.options.footnoteBackLabel || defaultFootnoteBackLabel;
	const footnoteLabel = state.options.footnoteLabel || "Footnotes";
	const footnoteLabelTagName = state.options.footnoteLabelTagName || "h2";
	const footnoteLabelProperties = state.options.footnoteLabelProperties || { className: ["sr-only"] };
	const contents = [];
	const listItems = [];
	let referenceIndex = -1;
	while (++referenceIndex < state.footnoteOrder.length) {
		const definition = state.footnoteById.get(state.footnoteOrder[referenceIndex]);
		if (definition) contents[referenceIndex] = state.all(definition);
	}
	referenceIndex = -1;
	while (++referenceIndex < state.footnoteOrder.length) {
		const definition = state.footnoteById.get(state.footnoteOrder[referenceIndex]);
		if (!definition) continue;
		const content = contents[referenceIndex];
		const id = String(definition.identifier).toUpperCase();
		const safeId = normalizeUri(id.toLowerCase());
		let rereferenceIndex = 0;
		const backReferences = [];
		const counts = state.footnoteCounts.get(id);
		while (counts !== void 0 && ++rereferenceIndex <= counts) {
			if (backReferences.length > 0) backReferences.push({
				type: "text",
				value: " "
			});
			let children = typeof footnoteBackContent === "string" ? footnoteBackContent : footnoteBackContent(referenceIndex, rereferenceIndex);
			if (typeof children === "string") children = {
				type: "text",
				value: children
			};
			backReferences.push({
				type: "element",
				tagName: "a",
				properties: {
					href: "#" + clobberPrefix + "fnref-" + safeId + (rereferenceIndex > 1 ? "-" + rereferenceIndex : ""),
					dataFootnoteBackref: "",
					ariaLabel: typeof footnoteBackLabel === "string" ? footnoteBackLabel : footnoteBackLabel(referenceIndex, rereferenceIndex),
					className: ["data-footnote-backref"]
				},
				children: Array.isArray(children) ? children : [children]
			});
		}
		const tail = content[content.length - 1];
		if (tail && tail.type === "element" && tail.tagName === "p") {
			const tailTail = tail.children[tail.children.length - 1];
			if (tailTail && tailTail.type === "text") tailTail.value += " ";
			else tail.children.push({
				type: "text",
				value: " "
			});
			tail.children.push(...backReferences);
		} else content.push(...backReferences);
		const listItem = {
			type: "element",
			tagName: "li",
			properties: { id: clobberPrefix + "fn-" + safeId },
			children: state.wrap(content, true)
		};
		state.patch(definition, listItem);
		listItems.push(listItem);
	}
	if (listItems.length === 0) return;
	return {
		type: "element",
		tagName: "section",
		properties: {
			dataFootnotes: true,
			className: ["footnotes"]
		},
		children: [
			{
				type: "element",
				tagName: footnoteLabelTagName,
				properties: {
					...require_previewAssets.esm_default(footnoteLabelProperties),
					id: "footnote-label"
				},
				children: [{
					type: "text",
					value: footnoteLabel
				}]
			},
			{
				type: "text",
				value: "\n"
			},
			{
				type: "element",
				tagName: "ol",
				properties: {},
				children: state.wrap(listItems, true)
			},
			{
				type: "text",
				value: "\n"
			}
		]
	};
}
// node_modules/mdast-util-to-hast/lib/state.js
const own = {}.hasOwnProperty;
const emptyOptions = {};
function createState(tree, options) {
	const settings = options || emptyOptions;
	const definitionById = new Map();
	const footnoteById = new Map();
	const state = {
		all,
		applyData,
		definitionById,
		footnoteById,
		footnoteCounts: new Map(),
		footnoteOrder: [],
		handlers: {
			...handlers,
			...settings.handlers
		},
		one,
		options: settings,
		patch,
		wrap
	};
	require_lib$1.visit(tree, function(node) {
		if (node.type === "definition" || node.type === "footnoteDefinition") {
			const id = String(node.identifier).toUpperCase();
			if (node.type === "definition") {
				if (!definitionById.has(id)) definitionById.set(id, node);
			} else if (!footnoteById.has(id)) footnoteById.set(id, node);
		}
	});
	return state;
	function one(node, parent) {
		const { type } = node;
		const handle = state.handlers[type];
		if (own.call(state.handlers, type) && handle) return handle(state, node, parent);
		if (state.options.passThrough && state.options.passThrough.includes(type)) {
			if ("children" in node) {
				const { children, ...shallow } = node;
				return {
					...require_previewAssets.esm_default(shallow),
					children: state.all(node)
				};
			}
			return require_previewAssets.esm_default(node);
		}
		return (state.options.unknownHandler || defaultUnknownHandler)(state, node, parent);
	}
	function all(parent) {
		const values = [];
		if ("children" in parent) {
			const nodes = parent.children;
			let index = -1;
			while (++index < nodes.length) {
				const result = state.one(nodes[index], parent);
				if (result) {
					if (index && nodes[index - 1].type === "break") {
						if (!Array.isArray(result) && result.type === "text") result.value = trimMarkdownSpaceStart(result.value);
						if (!Array.isArray(result) && result.type === "element") {
							const head = result.children[0];
							if (head && head.type === "text") head.value = trimMarkdownSpaceStart(head.value);
						}
					}
					if (Array.isArray(result)) values.push(...result);
					else values.push(result);
				}
			}
		}
		return values;
	}
}
function patch(from, to) {
	if (from.position) to.position = require_previewAssets.position(from);
}
function applyData(from, to) {
	let result = to;
	if (from && from.data) {
		const { hChildren, hName, hProperties } = from.data;
		if (typeof hName === "string") {
			if (result.type === "element") result.tagName = hName;
			else result = {
				type: "element",
				tagName: hName,
				properties: {},
				children: "children" in result ? result.children : [result]
			};
		}
		if (result.type === "element" && hProperties) Object.assign(result.properties, require_previewAssets.esm_default(hProperties));
		if ("children" in result && result.children && hChildren !== null && hChildren !== void 0) result.children = hChildren;
	}
	return result;
}
function defaultUnknownHandler(state, node) {
	const data = node.data || {};
	const result = "value" in node && !(own.call(data, "hProperties") || own.call(data, "hChildren")) ? {
		type: "text",
		value: node.value
	} : {
		type: "element",
		tagName: "div",
		properties: {},
		children: state.all(node)
	};
	state.patch(node, result);
	return state.applyData(node, result);
}
function wrap(nodes, loose) {
	const result = [];
	let index = -1;
	if (loose) result.push({
		type: "text",
		value: "\n"
	});
	while (++index < nodes.length) {
		if (index) result.push({
			type: "text",
			value: "\n"
		});
		result.push(nodes[index]);
	}
	if (loose && nodes.length > 0) result.push({
		type: "text",
		value: "\n"
	});
	return result;
}
function trimMarkdownSpaceStart(value) {
	let index = 0;
	let code = value.charCodeAt(index);
	while (code === 9 || code === 32) {
		index++;
		code = value.charCodeAt(index);
	}
	return value.slice(index);
}
// node_modules/mdast-util-to-hast/lib/index.js
function toHast(tree, options) {
	const state = createState(tree, options);
	const node = state.one(tree, void 0);
	const foot = footer(state);
	const result = Array.isArray(node) ? {
		type: "root",
		children: node
	} : node || {
		type: "root",
		children: []
	};
	if (foot) {
		"children" in result;
		result.children.push({
			type: "text",
			value: "\n"
		}, foot);
	}
	return result;
}
// src/site/html/alertBoxes.ts
function takeAlerts(tree, markdown) {
	const alerts = require_formulas.findAlerts(tree, markdown);
	for (const { node, marker } of alerts) {
		const paragraph = node.children[0];
		const rest = paragraph.children.filter(({ position }) => (position?.end.offset ?? 1e400) > marker.end);
		const [first] = rest;
		if (first?.type === "text") first.value = first.value.replace(/^(?:\[!\w+\])?\s*/, "");
		else if (first?.type === "break") rest.shift();
		paragraph.children = rest;
		if (rest.length === 0) node.children.shift();
	}
	return new Map(alerts.map(({ start, kind }) => [start, kind]));
}
function toAlertBox(quotation, kind) {
	quotation.tagName = "div";
	quotation.properties = {
		className: ["alert", `alert-${kind}`],
		role: "note"
	};
	quotation.children.unshift({
		type: "element",
		tagName: "p",
		properties: { className: ["alert-label"] },
		children: [{
			type: "text",
			value: require_formulas.ALERT_LABELS[kind]
		}]
	});
}
// src/site/html/authorsHtml.ts
const LIVE = "docstrata-live";
const NAMED_TAG = "language-docstrata-tag";
const NAME = /^[a-z\d-]+$/;
const STYLED = /\s(?:class|style)\s*=/i;
const VOID = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
const END_IS_OPTIONAL = /^(?:p|li|d[dt]|t[dhr]|t(?:head|body|foot)|r[pt]|option|optgroup|colgroup)$/;
const SWALLOWS = /^(?:script|style|template|select|textarea|title|iframe|xmp|no(?:embed|frames|script)|plaintext)$/;
const WORKS_ALONE = /^<(?:w?br|hr)\b|^<(?:img|source)\s.*\bsrc|^<a\s.*\b(?:name|id)\s*=|^<input\s.*\bcheckbox/is;
const ALLOWED = new Set(defaultSchema.tagNames);
function settleHtml(tree, live) {
	const tags = pairedTags(tree);
	const blocksOf = (node) => {
		if (node.type === "html") {
			const block = settleBlock(node, tags.get(node) ?? [], live);
			const isFigure = block.type === "code" && block.lang === "docstrata-live";
			return live && !isFigure && splitBlock(node, tags) || [block];
		}
		if (node.type === "paragraph" && live) return withFigure(node, tags);
		if (node.type === "table" && live) for (const cell of node.children.flatMap((row) => row.children)) cell.children = withFigure({
			type: "paragraph",
			children: cell.children
		}, tags).flatMap((block) => block.type === "code" ? block : block.children);
		else if (/^(?:blockquote|list|listItem|footnoteDefinition)$/.test(node.type) && "children" in node) node.children = node.children.flatMap(blocksOf);
		return [node];
	};
	tree.children = tree.children.flatMap(blocksOf);
	require_lib$1.visit(tree, "html", (node, index = 0, parent) => {
		const previous = parent?.children[index - 1];
		const inSentence = previous?.type === "text" && /[\p{L}\p{N},] $/u.test(previous.value.slice(-2));
		const edits = (tags.get(node) ?? []).filter((tag) => isOnlyNamed(tag, inSentence)).map((tag) => require_engine.editOf(tag, `<code class="${NAMED_TAG}">${require_engine.escapeHtml(tag.text)}</code>`));
		node.value = require_engine.splice(node.value, edits);
	});
}
function isOnlyNamed({ name, text, closes, partner, enclosed }, inSentence) {
	if (SWALLOWS.test(name)) return true;
	if (partner || enclosed || WORKS_ALONE.test(text)) return false;
	if (closes && VOID.test(name)) return inSentence && name !== "br";
	return name !== "p" || inSentence;
}
function pairedTags(tree) {
	const tags = new Map();
	const open = [];
	require_lib$1.visit(tree, "html", (node) => {
		const own = require_engine.scanHtml(node.value, { names: NAME }).flatMap((tag) => tag.name ? {
			...tag,
			node
		} : []);
		tags.set(node, own);
		for (const tag of own) {
			if (VOID.test(tag.name)) continue;
			if (tag.closes) close(tag, open);
			else if (tag.text.endsWith("/>") && !ALLOWED.has(tag.name)) tag.enclosed = open.length > 0;
			else {
				const last = open.at(-1);
				if (last?.name === tag.name && END_IS_OPTIONAL.test(tag.name) && open.length > 1) {
					last.enclosed = true;
					open.pop();
				}
				if (open.length < require_project.LIMITS.markdownDepth) open.push(tag);
			}
		}
	});
	return tags;
}
function close(tag, open) {
	const at = open.findLastIndex(({ name }) => name === tag.name);
	const [opening, ...inside] = at === -1 ? [] : open.splice(at);
	if (!opening) return;
	[opening.partner, tag.partner] = [tag, opening];
	for (const each of inside) each.enclosed = END_IS_OPTIONAL.test(each.name);
}
function splitBlock(node, tags) {
	const own = tags.get(node) ?? [];
	const endOf = ({ index, text }) => index + text.length;
	let start;
	let end = 0;
	let passed = 0;
	for (const tag of own) {
		if (tag.index < passed || tag.closes) continue;
		const last = tag.name === "input" ? tag : tag.partner;
		if (last?.node !== node) continue;
		passed = endOf(last);
		if (!STYLED.test(tag.text) || leadsAway(tag)) continue;
		start ??= tag.index;
		end = passed;
	}
	if (start === void 0) return void 0;
	const part = (from, to) => {
		const html = {
			type: "html",
			value: node.value.slice(from, to)
		};
		const within = own.filter(({ index }) => index >= from && index < to);
		tags.set(html, within.map((tag) => ({
			...tag,
			index: tag.index - from
		})));
		return html.value.trim() ? [html] : [];
	};
	const figure = {
		type: "code",
		lang: LIVE,
		value: node.value.slice(start, end)
	};
	return [
		...part(0, start),
		figure,
		...part(end, node.value.length)
	];
}
function leadsAway({ name, text }) {
	return name === "a" && /\shref=["']?https?:/i.test(text);
}
function settleBlock(node, [first], live) {
	if (!first || node.value.slice(0, first.index).trim() !== "") return node;
	const isWhole = first.partner ? first.partner.node === node : first.name === "input";
	if (live && isWhole && STYLED.test(first.text) && node.value.trimEnd().endsWith(">")) return {
		type: "code",
		lang: LIVE,
		value: node.value
	};
	return isWhole && SWALLOWS.test(first.name) ? {
		type: "code",
		lang: "html",
		value: node.value
	} : node;
}
function withFigure(paragraph, tags) {
	const { children } = paragraph;
	const shown = [];
	let hasProse = false;
	for (let at = 0; at < children.length; at++) {
		const node = children[at];
		const [tag] = node.type === "html" && tags.get(node) || [];
		const last = tag?.name === "input" ? node : tag?.partner?.node;
		const end = tag && last && !leadsAway(tag) && STYLED.test(tag.text) ? children.indexOf(last, at) : -1;
		if (end === -1) hasProse ||= node.type !== "text" || node.value.trim() !== "";
		else shown.push(children.slice(at, end + 1));
		at = Math.max(at, end);
	}
	if (shown.length === 0) return [paragraph];
	const options = { allowDangerousHtml: true };
	const markup = shown.map((nodes) => {
		const element = toHast({
			type: "paragraph",
			children: nodes
		}, options);
		return require_previewAssets.toHtml("children" in element ? element.children : element, options);
	});
	const figure = {
		type: "code",
		lang: LIVE,
		value: markup.join(" ")
	};
	return hasProse ? [paragraph, figure] : [figure];
}
// src/site/html/heldFormulas.ts
const STAND_IN = /\uFDD0(\d+)\uFDD1/g;
var HeldFormulas = class {
	#held = [];
	#fences = new Map();
	async take(tree, markdown, addOns, locate) {
		const edits = [];
		for (const { start, end, tex, display } of require_formulas.findFormulas(tree, markdown)) {
			const mathml = await addOns.mathml(tex, display, locate({
				start,
				end
			}));
			const html = mathml && `<span ${display ? "class=\"formula\" tabindex=\"0\"" : "class=\"inline-formula\""}>${mathml}</span>`;
			if (markdown[start] !== "$") this.#fences.set(tex, html);
			else {
				const signs = display ? "$$" : "$";
				edits.push({
					start,
					end,
					text: `\uFDD0${this.#held.length}\uFDD1`
				});
				this.#held.push({
					written: signs + tex + signs,
					html
				});
			}
		}
		return require_engine.splice(markdown, edits);
	}
	fenceHtml(tex) {
		return this.#fences.get(tex.trim());
	}
	asWritten(text) {
		return text.replace(STAND_IN, (standIn, number) => this.#held[number]?.written ?? standIn);
	}
	asNodes(text) {
		return text.split(STAND_IN).map((part, index) => {
			const formula = index % 2 ? this.#held[Number(part)] : void 0;
			return formula?.html ? {
				type: "raw",
				value: formula.html
			} : {
				type: "text",
				value: formula?.written ?? part
			};
		});
	}
};
// node_modules/highlight.js/lib/core.js
var require_core = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	function deepFreeze(obj) {
		if (obj instanceof Map) obj.clear = obj.delete = obj.set = function() {
			throw new Error("map is read-only");
		};
		else if (obj instanceof Set) obj.add = obj.clear = obj.delete = function() {
			throw new Error("set is read-only");
		};
		Object.freeze(obj);
		Object.getOwnPropertyNames(obj).forEach((name) => {
			const prop = obj[name];
			const type = typeof prop;
			if ((type === "object" || type === "function") && !Object.isFrozen(prop)) deepFreeze(prop);
		});
		return obj;
	}
	var Response = class {
		constructor(mode) {
			if (mode.data === void 0) mode.data = {};
			this.data = mode.data;
			this.isMatchIgnored = false;
		}
		ignoreMatch() {
			this.isMatchIgnored = true;
		}
	};
	function escapeHTML(value) {
		return value.replace(/&/g, "&amp;").replace(/</g, "&lt;").replace(/>/g, "&gt;").replace(/"/g, "&quot;").replace(/'/g, "&#x27;");
	}
	function inherit$1(original, ...objects) {
		const result = Object.create(null);
		for (const key in original) result[key] = original[key];
		objects.forEach(function(obj) {
			for (const key in obj) result[key] = obj[key];
		});
		return result;
	}
	const SPAN_CLOSE = "</span>";
	const emitsWrappingTags = (node) => {
		return !!node.scope;
	};
	const scopeToCSSClass = (name, { prefix }) => {
		if (name.startsWith("language:")) return name.replace("language:", "language-");
		if (name.includes(".")) {
			const pieces = name.split(".");
			return [`${prefix}${pieces.shift()}`, ...pieces.map((x, i) => `${x}${"_".repeat(i + 1)}`)].join(" ");
		}
		return `${prefix}${name}`;
	};
	var HTMLRenderer = class {
		constructor(parseTree, options) {
			this.buffer = "";
			this.classPrefix = options.classPrefix;
			parseTree.walk(this);
		}
		addText(text) {
			this.buffer += escapeHTML(text);
		}
		openNode(node) {
			if (!emitsWrappingTags(node)) return;
			const className = scopeToCSSClass(node.scope, { prefix: this.classPrefix });
			this.span(className);
		}
		closeNode(node) {
			if (!emitsWrappingTags(node)) return;
			this.buffer += SPAN_CLOSE;
		}
		value() {
			return this.buffer;
		}
		span(className) {
			this.buffer += `<span class="${className}">`;
		}
	};
	const newNode = (opts = {}) => {
		const result = { children: [] };
		Object.assign(result, opts);
		return result;
	};
	var TokenTree = class TokenTree {
		constructor() {
			this.rootNode = newNode();
			this.stack = [this.rootNode];
		}
		get top() {
			return this.stack[this.stack.length - 1];
		}
		get root() {
			return this.rootNode;
		}
		add(node) {
			this.top.children.push(node);
		}
		openNode(scope) {
			const node = newNode({ scope });
			this.add(node);
			this.stack.push(node);
		}
		closeNode() {
			if (this.stack.length > 1) return this.stack.pop();
		}
		closeAllNodes() {
			while (this.closeNode());
		}
		toJSON() {
			return JSON.stringify(this.rootNode, null, 4);
		}
		walk(builder) {
			return this.constructor._walk(builder, this.rootNode);
		}
		static _walk(builder, node) {
			if (typeof node === "string") builder.addText(node);
			else if (node.children) {
				builder.openNode(node);
				node.children.forEach((child) => this._walk(builder, child));
				builder.closeNode(node);
			}
			return builder;
		}
		static _collapse(node) {
			if (typeof node === "string") return;
			if (!node.children) return;
			if (node.children.every((el) => typeof el === "string")) node.children = [node.children.join("")];
			else node.children.forEach((child) => {
				TokenTree._collapse(child);
			});
		}
	};
	var TokenTreeEmitter = class extends TokenTree {
		constructor(options) {
			super();
			this.options = options;
		}
		addText(text) {
			if (text === "") return;
			this.add(text);
		}
		startScope(scope) {
			this.openNode(scope);
		}
		endScope() {
			this.closeNode();
		}
		__addSublanguage(emitter, name) {
			const node = emitter.root;
			if (name) node.scope = `language:${name}`;
			this.add(node);
		}
		toHTML() {
			return new HTMLRenderer(this, this.options).value();
		}
		finalize() {
			this.closeAllNodes();
			return true;
		}
	};
	function source(re) {
		if (!re) return null;
		if (typeof re === "string") return re;
		return re.source;
	}
	function lookahead(re) {
		return concat("(?=", re, ")");
	}
	function anyNumberOfTimes(re) {
		return concat("(?:", re, ")*");
	}
	function optional(re) {
		return concat("(?:", re, ")?");
	}
	function concat(...args) {
		return args.map((x) => source(x)).join("");
	}
	function stripOptionsFromArgs(args) {
		const opts = args[args.length - 1];
		if (typeof opts === "object" && opts.constructor === Object) {
			args.splice(args.length - 1, 1);
			return opts;
		} else return {};
	}
	function either(...args) {
		return "(" + (stripOptionsFromArgs(args).capture ? "" : "?:") + args.map((x) => source(x)).join("|") + ")";
	}
	function countMatchGroups(re) {
		return new RegExp(re.toString() + "|").exec("").length - 1;
	}
	function startsWith(re, lexeme) {
		const match = re && re.exec(lexeme);
		return match && match.index === 0;
	}
	const BACKREF_RE = new RegExp(either(/\[(?:[^\\\]]|\\.)*\]/, /\(\?<(?![=!])[^>]+>/, /\(\?'[^']+'/, /\(\??/, /\\([1-9][0-9]*)/, /\\./));
	function _rewriteBackreferences(regexps, { joinWith }) {
		let numCaptures = 0;
		return regexps.map((regex) => {
			numCaptures += 1;
			const offset = numCaptures;
			let re = source(regex);
			let out = "";
			while (re.length > 0) {
				const match = BACKREF_RE.exec(re);
				if (!match) {
					out += re;
					break;
				}
				out += re.substring(0, match.index);
				re = re.substring(match.index + match[0].length);
				if (match[0][0] === "\\" && match[1]) out += "\\" + String(Number(match[1]) + offset);
				else {
					out += match[0];
					if (match[0] === "(" || /^\(\?[<']/.test(match[0])) numCaptures++;
				}
			}
			return out;
		}).map((re) => `(${re})`).join(joinWith);
	}
	const MATCH_NOTHING_RE = /\b\B/;
	const IDENT_RE = "[a-zA-Z]\\w*";
	const UNDERSCORE_IDENT_RE = "[a-zA-Z_]\\w*";
	const NUMBER_RE = "\\b\\d+(\\.\\d+)?";
	const C_NUMBER_RE = "(-?)(\\b0[xX][a-fA-F0-9]+|(\\b\\d+(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d+)?)";
	const BINARY_NUMBER_RE = "\\b(0b[01]+)";
	const RE_STARTERS_RE = "!|!=|!==|%|%=|&|&&|&=|\\*|\\*=|\\+|\\+=|,|-|-=|/=|/|:|;|<<|<<=|<=|<|===|==|=|>>>=|>>=|>=|>>>|>>|>|\\?|\\[|\\{|\\(|\\^|\\^=|\\||\\|=|\\|\\||~";
	const SHEBANG = (opts = {}) => {
		const beginShebang = /^#![ ]*\//;
		if (opts.binary) opts.begin = concat(beginShebang, /.*\b/, opts.binary, /\b.*/);
		return inherit$1({
			scope: "meta",
			begin: beginShebang,
			end: /$/,
			relevance: 0,
			"on:begin": (m, resp) => {
				if (m.index !== 0) resp.ignoreMatch();
			}
		}, opts);
	};
	const BACKSLASH_ESCAPE = {
		begin: "\\\\[\\s\\S]",
		relevance: 0
	};
	const APOS_STRING_MODE = {
		scope: "string",
		begin: "'",
		end: "'",
		illegal: "\\n",
		contains: [BACKSLASH_ESCAPE]
	};
	const QUOTE_STRING_MODE = {
		scope: "string",
		begin: "\"",
		end: "\"",
		illegal: "\\n",
		contains: [BACKSLASH_ESCAPE]
	};
	const PHRASAL_WORDS_MODE = { begin: /\b(a|an|the|are|I'm|isn't|don't|doesn't|won't|but|just|should|pretty|simply|enough|gonna|going|wtf|so|such|will|you|your|they|like|more)\b/ };
	const COMMENT = function(begin, end, modeOptions = {}) {
		const mode = inherit$1({
			scope: "comment",
			begin,
			end,
			contains: []
		}, modeOptions);
		mode.contains.push({
			scope: "doctag",
			begin: "[ ]*(?=(TODO|FIXME|NOTE|BUG|OPTIMIZE|HACK|XXX):)",
			end: /(TODO|FIXME|NOTE|BUG|OPTIMIZE|HACK|XXX):/,
			excludeBegin: true,
			relevance: 0
		});
		const ENGLISH_WORD = either("I", "a", "is", "so", "us", "to", "at", "if", "in", "it", "on", /[A-Za-z]+['](d|ve|re|ll|t|s|n)/, /[A-Za-z]+[-][a-z]+/, /[A-Za-z][a-z]{2,}/);
		mode.contains.push({ begin: concat(/[ ]+/, "(", ENGLISH_WORD, /[.]?[:]?([.][ ]|[ ])/, "){3}") });
		return mode;
	};
	const C_LINE_COMMENT_MODE = COMMENT("//", "$");
	const C_BLOCK_COMMENT_MODE = COMMENT("/\\*", "\\*/");
	const HASH_COMMENT_MODE = COMMENT("#", "$");
	const NUMBER_MODE = {
		scope: "number",
		begin: NUMBER_RE,
		relevance: 0
	};
	const C_NUMBER_MODE = {
		scope: "number",
		begin: C_NUMBER_RE,
		relevance: 0
	};
	const BINARY_NUMBER_MODE = {
		scope: "number",
		begin: BINARY_NUMBER_RE,
		relevance: 0
	};
	const REGEXP_MODE = {
		scope: "regexp",
		begin: /\/(?=[^/\n]*\/)/,
		end: /\/[gimuy]*/,
		contains: [BACKSLASH_ESCAPE, {
			begin: /\[/,
			end: /\]/,
			relevance: 0,
			contains: [BACKSLASH_ESCAPE]
		}]
	};
	const TITLE_MODE = {
		scope: "title",
		begin: IDENT_RE,
		relevance: 0
	};
	const UNDERSCORE_TITLE_MODE = {
		scope: "title",
		begin: UNDERSCORE_IDENT_RE,
		relevance: 0
	};
	const METHOD_GUARD = {
		begin: "\\.\\s*[a-zA-Z_]\\w*",
		relevance: 0
	};
	const END_SAME_AS_BEGIN = function(mode) {
		return Object.assign(mode, {
			"on:begin": (m, resp) => {
				resp.data._beginMatch = m[1];
			},
			"on:end": (m, resp) => {
				if (resp.data._beginMatch !== m[1]) resp.ignoreMatch();
			}
		});
	};
	var MODES = Object.freeze({
		__proto__: null,
		APOS_STRING_MODE,
		BACKSLASH_ESCAPE,
		BINARY_NUMBER_MODE,
		BINARY_NUMBER_RE,
		COMMENT,
		C_BLOCK_COMMENT_MODE,
		C_LINE_COMMENT_MODE,
		C_NUMBER_MODE,
		C_NUMBER_RE,
		END_SAME_AS_BEGIN,
		HASH_COMMENT_MODE,
		IDENT_RE,
		MATCH_NOTHING_RE,
		METHOD_GUARD,
		NUMBER_MODE,
		NUMBER_RE,
		PHRASAL_WORDS_MODE,
		QUOTE_STRING_MODE,
		REGEXP_MODE,
		RE_STARTERS_RE,
		SHEBANG,
		TITLE_MODE,
		UNDERSCORE_IDENT_RE,
		UNDERSCORE_TITLE_MODE
	});
	function skipIfHasPrecedingDot(match, response) {
		if (match.input[match.index - 1] === ".") response.ignoreMatch();
	}
	function scopeClassName(mode, _parent) {
		if (mode.className !== void 0) {
			mode.scope = mode.className;
			delete mode.className;
		}
	}
	function beginKeywords(mode, parent) {
		if (!parent) return;
		if (!mode.beginKeywords) return;
		mode.begin = "\\b(" + mode.beginKeywords.split(" ").join("|") + ")(?!\\.)(?=\\b|\\s)";
		mode.__beforeBegin = skipIfHasPrecedingDot;
		mode.keywords = mode.keywords || mode.beginKeywords;
		delete mode.beginKeywords;
		if (mode.relevance === void 0) mode.relevance = 0;
	}
	function compileIllegal(mode, _parent) {
		if (!Array.isArray(mode.illegal)) return;
		mode.illegal = either(...mode.illegal);
	}
	function compileMatch(mode, _parent) {
		if (!mode.match) return;
		if (mode.begin || mode.end) throw new Error("begin & end are not supported with match");
		mode.begin = mode.match;
		delete mode.match;
	}
	function compileRelevance(mode, _parent) {
		if (mode.relevance === void 0) mode.relevance = 1;
	}
	const beforeMatchExt = (mode, parent) => {
		if (!mode.beforeMatch) return;
		if (mode.starts) throw new Error("beforeMatch cannot be used with starts");
		const originalMode = Object.assign({}, mode);
		Object.keys(mode).forEach((key) => {
			delete mode[key];
		});
		mode.keywords = originalMode.keywords;
		mode.begin = concat(originalMode.beforeMatch, lookahead(originalMode.begin));
		mode.starts = {
			relevance: 0,
			contains: [Object.assign(originalMode, { endsParent: true })]
		};
		mode.relevance = 0;
		delete originalMode.beforeMatch;
	};
	const COMMON_KEYWORDS = [
		"of",
		"and",
		"for",
		"in",
		"not",
		"or",
		"if",
		"then",
		"parent",
		"list",
		"value"
	];
	const DEFAULT_KEYWORD_SCOPE = "keyword";
	function compileKeywords(rawKeywords, caseInsensitive, scopeName = DEFAULT_KEYWORD_SCOPE) {
		const compiledKeywords = Object.create(null);
		if (typeof rawKeywords === "string") compileList(scopeName, rawKeywords.split(" "));
		else if (Array.isArray(rawKeywords)) compileList(scopeName, rawKeywords);
		else Object.keys(rawKeywords).forEach(function(scopeName) {
			Object.assign(compiledKeywords, compileKeywords(rawKeywords[scopeName], caseInsensitive, scopeName));
		});
		return compiledKeywords;
		function compileList(scopeName, keywordList) {
			if (caseInsensitive) keywordList = keywordList.map((x) => x.toLowerCase());
			keywordList.forEach(function(keyword) {
				const pair = keyword.split("|");
				compiledKeywords[pair[0]] = [scopeName, scoreForKeyword(pair[0], pair[1])];
			});
		}
	}
	function scoreForKeyword(keyword, providedScore) {
		if (providedScore) return Number(providedScore);
		return commonKeyword(keyword) ? 0 : 1;
	}
	function commonKeyword(keyword) {
		return COMMON_KEYWORDS.includes(keyword.toLowerCase());
	}
	const seenDeprecations = {};
	const error = (message) => {
		console.error(message);
	};
	const warn = (message, ...args) => {
		console.log(`WARN: ${message}`, ...args);
	};
	const deprecated = (version, message) => {
		if (seenDeprecations[`${version}/${message}`]) return;
		console.log(`Deprecated as of ${version}. ${message}`);
		seenDeprecations[`${version}/${message}`] = true;
	};
	const MultiClassError = new Error();
	function remapScopeNames(mode, regexes, { key }) {
		let offset = 0;
		const scopeNames = mode[key];
		const emit = {};
		const positions = {};
		for (let i = 1; i <= regexes.length; i++) {
			positions[i + offset] = scopeNames[i];
			emit[i + offset] = true;
			offset += countMatchGroups(regexes[i - 1]);
		}
		mode[key] = positions;
		mode[key]._emit = emit;
		mode[key]._multi = true;
	}
	function beginMultiClass(mode) {
		if (!Array.isArray(mode.begin)) return;
		if (mode.skip || mode.excludeBegin || mode.returnBegin) {
			error("skip, excludeBegin, returnBegin not compatible with beginScope: {}");
			throw MultiClassError;
		}
		if (typeof mode.beginScope !== "object" || mode.beginScope === null) {
			error("beginScope must be object");
			throw MultiClassError;
		}
		remapScopeNames(mode, mode.begin, { key: "beginScope" });
		mode.begin = _rewriteBackreferences(mode.begin, { joinWith: "" });
	}
	function endMultiClass(mode) {
		if (!Array.isArray(mode.end)) return;
		if (mode.skip || mode.excludeEnd || mode.returnEnd) {
			error("skip, excludeEnd, returnEnd not compatible with endScope: {}");
			throw MultiClassError;
		}
		if (typeof mode.endScope !== "object" || mode.endScope === null) {
			error("endScope must be object");
			throw MultiClassError;
		}
		remapScopeNames(mode, mode.end, { key: "endScope" });
		mode.end = _rewriteBackreferences(mode.end, { joinWith: "" });
	}
	function scopeSugar(mode) {
		if (mode.scope && typeof mode.scope === "object" && mode.scope !== null) {
			mode.beginScope = mode.scope;
			delete mode.scope;
		}
	}
	function MultiClass(mode) {
		scopeSugar(mode);
		if (typeof mode.beginScope === "string") mode.beginScope = { _wrap: mode.beginScope };
		if (typeof mode.endScope === "string") mode.endScope = { _wrap: mode.endScope };
		beginMultiClass(mode);
		endMultiClass(mode);
	}
	function compileLanguage(language) {
		function langRe(value, global) {
			return new RegExp(source(value), "m" + (language.case_insensitive ? "i" : "") + (language.unicodeRegex ? "u" : "") + (global ? "g" : ""));
		}
		class MultiRegex {
			constructor() {
				this.matchIndexes = {};
				this.regexes = [];
				this.matchAt = 1;
				this.position = 0;
			}
			addRule(re, opts) {
				opts.position = this.position++;
				this.matchIndexes[this.matchAt] = opts;
				this.regexes.push([opts, re]);
				this.matchAt += countMatchGroups(re) + 1;
			}
			compile() {
				if (this.regexes.length === 0) this.exec = () => null;
				const terminators = this.regexes.map((el) => el[1]);
				this.matcherRe = langRe(_rewriteBackreferences(terminators, { joinWith: "|" }), true);
				this.lastIndex = 0;
			}
			exec(s) {
				this.matcherRe.lastIndex = this.lastIndex;
				const match = this.matcherRe.exec(s);
				if (!match) return null;
				const i = match.findIndex((el, i) => i > 0 && el !== void 0);
				const matchData = this.matchIndexes[i];
				match.splice(0, i);
				return Object.assign(match, matchData);
			}
		}
		class ResumableMultiRegex {
			constructor() {
				this.rules = [];
				this.multiRegexes = [];
				this.count = 0;
				this.lastIndex = 0;
				this.regexIndex = 0;
			}
			getMatcher(index) {
				if (this.multiRegexes[index]) return this.multiRegexes[index];
				const matcher = new MultiRegex();
				this.rules.slice(index).forEach(([re, opts]) => matcher.addRule(re, opts));
				matcher.compile();
				this.multiRegexes[index] = matcher;
				return matcher;
			}
			resumingScanAtSamePosition() {
				return this.regexIndex !== 0;
			}
			considerAll() {
				this.regexIndex = 0;
			}
			addRule(re, opts) {
				this.rules.push([re, opts]);
				if (opts.type === "begin") this.count++;
			}
			exec(s) {
				const m = this.getMatcher(this.regexIndex);
				m.lastIndex = this.lastIndex;
				let result = m.exec(s);
				if (this.resumingScanAtSamePosition()) {
					if (result && result.index === this.lastIndex);
					else {
						const m2 = this.getMatcher(0);
						m2.lastIndex = this.lastIndex + 1;
						result = m2.exec(s);
					}
				}
				if (result) {
					this.regexIndex += result.position + 1;
					if (this.regexIndex === this.count) this.considerAll();
				}
				return result;
			}
		}
		function buildModeRegex(mode) {
			const mm = new ResumableMultiRegex();
			mode.contains.forEach((term) => mm.addRule(term.begin, {
				rule: term,
				type: "begin"
			}));
			if (mode.terminatorEnd) mm.addRule(mode.terminatorEnd, { type: "end" });
			if (mode.illegal) mm.addRule(mode.illegal, { type: "illegal" });
			return mm;
		}
		function compileMode(mode, parent) {
			const cmode = mode;
			if (mode.isCompiled) return cmode;
			[
				scopeClassName,
				compileMatch,
				MultiClass,
				beforeMatchExt
			].forEach((ext) => ext(mode, parent));
			language.compilerExtensions.forEach((ext) => ext(mode, parent));
			mode.__beforeBegin = null;
			[
				beginKeywords,
				compileIllegal,
				compileRelevance
			].forEach((ext) => ext(mode, parent));
			mode.isCompiled = true;
			let keywordPattern = null;
			if (typeof mode.keywords === "object" && mode.keywords.$pattern) {
				mode.keywords = Object.assign({}, mode.keywords);
				keywordPattern = mode.keywords.$pattern;
				delete mode.keywords.$pattern;
			}
			keywordPattern = keywordPattern || /\w+/;
			if (mode.keywords) mode.keywords = compileKeywords(mode.keywords, language.case_insensitive);
			cmode.keywordPatternRe = langRe(keywordPattern, true);
			if (parent) {
				if (!mode.begin) mode.begin = /\B|\b/;
				cmode.beginRe = langRe(cmode.begin);
				if (!mode.end && !mode.endsWithParent) mode.end = /\B|\b/;
				if (mode.end) cmode.endRe = langRe(cmode.end);
				cmode.terminatorEnd = source(cmode.end) || "";
				if (mode.endsWithParent && parent.terminatorEnd) cmode.terminatorEnd += (mode.end ? "|" : "") + parent.terminatorEnd;
			}
			if (mode.illegal) cmode.illegalRe = langRe(mode.illegal);
			if (!mode.contains) mode.contains = [];
			mode.contains = [].concat(...mode.contains.map(function(c) {
				return expandOrCloneMode(c === "self" ? mode : c);
			}));
			mode.contains.forEach(function(c) {
				compileMode(c, cmode);
			});
			if (mode.starts) compileMode(mode.starts, parent);
			cmode.matcher = buildModeRegex(cmode);
			return cmode;
		}
		if (!language.compilerExtensions) language.compilerExtensions = [];
		if (language.contains && language.contains.includes("self")) throw new Error("ERR: contains `self` is not supported at the top-level of a language.  See documentation.");
		language.classNameAliases = inherit$1(language.classNameAliases || {});
		return compileMode(language);
	}
	function dependencyOnParent(mode) {
		if (!mode) return false;
		return mode.endsWithParent || dependencyOnParent(mode.starts);
	}
	function expandOrCloneMode(mode) {
		if (mode.variants && !mode.cachedVariants) mode.cachedVariants = mode.variants.map(function(variant) {
			return inherit$1(mode, { variants: null }, variant);
		});
		if (mode.cachedVariants) return mode.cachedVariants;
		if (dependencyOnParent(mode)) return inherit$1(mode, { starts: mode.starts ? inherit$1(mode.starts) : null });
		if (Object.isFrozen(mode)) return inherit$1(mode);
		return mode;
	}
	var version = "11.12.0";
	var HTMLInjectionError = class extends Error {
		constructor(reason, html) {
			super(reason);
			this.name = "HTMLInjectionError";
			this.html = html;
		}
	};
	const escape = escapeHTML;
	const inherit = inherit$1;
	const NO_MATCH = Symbol("nomatch");
	const MAX_KEYWORD_HITS = 7;
	const HLJS = function(hljs) {
		const languages = Object.create(null);
		const aliases = Object.create(null);
		const plugins = [];
		let SAFE_MODE = true;
		const LANGUAGE_NOT_FOUND = "Could not find the language '{}', did you forget to load/include a language module?";
		const PLAINTEXT_LANGUAGE = {
			disableAutodetect: true,
			name: "Plain text",
			contains: []
		};
		let options = {
			ignoreUnescapedHTML: false,
			throwUnescapedHTML: false,
			noHighlightRe: /^(no-?highlight)$/i,
			languageDetectRe: /\blang(?:uage)?-([\w-]+)\b/i,
			classPrefix: "hljs-",
			cssSelector: "pre code",
			languages: null,
			__emitter: TokenTreeEmitter
		};
		function shouldNotHighlight(languageName) {
			return options.noHighlightRe.test(languageName);
		}
		function blockLanguage(block) {
			let classes = block.className + " ";
			classes += block.parentNode ? block.parentNode.className : "";
			const match = options.languageDetectRe.exec(classes);
			if (match) {
				const language = getLanguage(match[1]);
				if (!language) {
					warn(LANGUAGE_NOT_FOUND.replace("{}", match[1]));
					warn("Falling back to no-highlight mode for this block.", block);
				}
				return language ? match[1] : "no-highlight";
			}
			return classes.split(/\s+/).find((_class) => shouldNotHighlight(_class) || getLanguage(_class));
		}
		function highlight(codeOrLanguageName, optionsOrCode, ignoreIllegals) {
			let code = "";
			let languageName = "";
			if (typeof optionsOrCode === "object") {
				code = codeOrLanguageName;
				ignoreIllegals = optionsOrCode.ignoreIllegals;
				languageName = optionsOrCode.language;
			} else {
				deprecated("10.7.0", "highlight(lang, code, ...args) has been deprecated.");
				deprecated("10.7.0", "Please use highlight(code, options) instead.\nhttps://github.com/highlightjs/highlight.js/issues/2277");
				languageName = codeOrLanguageName;
				code = optionsOrCode;
			}
			if (ignoreIllegals === void 0) ignoreIllegals = true;
			const context = {
				code,
				language: languageName
			};
			fire("before:highlight", context);
			const result = context.result ? context.result : _highlight(context.language, context.code, ignoreIllegals);
			result.code = context.code;
			fire("after:highlight", result);
			return result;
		}
		function _highlight(languageName, codeToHighlight, ignoreIllegals, continuation) {
			const keywordHits = Object.create(null);
			function keywordData(mode, matchText) {
				return mode.keywords[matchText];
			}
			function processKeywords() {
				if (!top.keywords) {
					emitter.addText(modeBuffer);
					return;
				}
				let lastIndex = 0;
				top.keywordPatternRe.lastIndex = 0;
				let match = top.keywordPatternRe.exec(modeBuffer);
				let buf = "";
				while (match) {
					buf += modeBuffer.substring(lastIndex, match.index);
					const word = language.case_insensitive ? match[0].toLowerCase() : match[0];
					const data = keywordData(top, word);
					if (data) {
						const [kind, keywordRelevance] = data;
						emitter.addText(buf);
						buf = "";
						keywordHits[word] = (keywordHits[word] || 0) + 1;
						if (keywordHits[word] <= MAX_KEYWORD_HITS) relevance += keywordRelevance;
						if (kind.startsWith("_")) buf += match[0];
						else {
							const cssClass = language.classNameAliases[kind] || kind;
							emitKeyword(match[0], cssClass);
						}
					} else buf += match[0];
					lastIndex = top.keywordPatternRe.lastIndex;
					match = top.keywordPatternRe.exec(modeBuffer);
				}
				buf += modeBuffer.substring(lastIndex);
				emitter.addText(buf);
			}
			function processSubLanguage() {
				if (modeBuffer === "") return;
				let result = null;
				if (typeof top.subLanguage === "string") {
					if (!languages[top.subLanguage]) {
						emitter.addText(modeBuffer);
						return;
					}
					result = _highlight(top.subLanguage, modeBuffer, true, continuations[top.subLanguage]);
					continuations[top.subLanguage] = result._top;
				} else result = highlightAuto(modeBuffer, top.subLanguage.length ? top.subLanguage : null);
				if (top.relevance > 0) relevance += result.relevance;
				emitter.__addSublanguage(result._emitter, result.language);
			}
			function processBuffer() {
				if (top.subLanguage != null) processSubLanguage();
				else processKeywords();
				modeBuffer = "";
			}
			function emitKeyword(keyword, scope) {
				if (keyword === "") return;
				emitter.startScope(scope);
				emitter.addText(keyword);
				emitter.endScope();
			}
			function emitMultiClass(scope, match) {
				let i = 1;
				const max = match.length - 1;
				while (i <= max) {
					if (!scope._emit[i]) {
						i++;
						continue;
					}
					const klass = language.classNameAliases[scope[i]] || scope[i];
					const text = match[i];
					if (klass) emitKeyword(text, klass);
					else {
						modeBuffer = text;
						processKeywords();
						modeBuffer = "";
					}
					i++;
				}
			}
			function startNewMode(mode, match) {
				if (mode.scope && typeof mode.scope === "string") emitter.openNode(language.classNameAliases[mode.scope] || mode.scope);
				if (mode.beginScope) {
					if (mode.beginScope._wrap) {
						emitKeyword(modeBuffer, language.classNameAliases[mode.beginScope._wrap] || mode.beginScope._wrap);
						modeBuffer = "";
					} else if (mode.beginScope._multi) {
						emitMultiClass(mode.beginScope, match);
						modeBuffer = "";
					}
				}
				top = Object.create(mode, { parent: { value: top } });
				return top;
			}
			function endOfMode(mode, match, matchPlusRemainder) {
				let matched = startsWith(mode.endRe, matchPlusRemainder);
				if (matched) {
					if (mode["on:end"]) {
						const resp = new Response(mode);
						mode["on:end"](match, resp);
						if (resp.isMatchIgnored) matched = false;
					}
					if (matched) {
						while (mode.endsParent && mode.parent) mode = mode.parent;
						return mode;
					}
				}
				if (mode.endsWithParent) return endOfMode(mode.parent, match, matchPlusRemainder);
			}
			function doIgnore(lexeme) {
				if (top.matcher.regexIndex === 0) {
					modeBuffer += lexeme[0];
					return 1;
				} else {
					resumeScanAtSamePosition = true;
					return 0;
				}
			}
			function doBeginMatch(match) {
				const lexeme = match[0];
				const newMode = match.rule;
				const resp = new Response(newMode);
				const beforeCallbacks = [newMode.__beforeBegin, newMode["on:begin"]];
				for (const cb of beforeCallbacks) {
					if (!cb) continue;
					cb(match, resp);
					if (resp.isMatchIgnored) return doIgnore(lexeme);
				}
				if (newMode.skip) modeBuffer += lexeme;
				else {
					if (newMode.excludeBegin) modeBuffer += lexeme;
					processBuffer();
					if (!newMode.returnBegin && !newMode.excludeBegin) modeBuffer = lexeme;
				}
				startNewMode(newMode, match);
				return newMode.returnBegin ? 0 : lexeme.length;
			}
			function doEndMatch(match) {
				const lexeme = match[0];
				const matchPlusRemainder = codeToHighlight.substring(match.index);
				const endMode = endOfMode(top, match, matchPlusRemainder);
				if (!endMode) return NO_MATCH;
				const origin = top;
				if (top.endScope && top.endScope._wrap) {
					processBuffer();
					emitKeyword(lexeme, top.endScope._wrap);
				} else if (top.endScope && top.endScope._multi) {
					processBuffer();
					emitMultiClass(top.endScope, match);
				} else if (origin.skip) modeBuffer += lexeme;
				else {
					if (!(origin.returnEnd || origin.excludeEnd)) modeBuffer += lexeme;
					processBuffer();
					if (origin.excludeEnd) modeBuffer = lexeme;
				}
				do {
					if (top.scope) emitter.closeNode();
					if (!top.skip && !top.subLanguage) relevance += top.relevance;
					top = top.parent;
				} while (top !== endMode.parent);
				if (endMode.starts) startNewMode(endMode.starts, match);
				return origin.returnEnd ? 0 : lexeme.length;
			}
			function processContinuations() {
				const list = [];
				for (let current = top; current !== language; current = current.parent) if (current.scope) list.unshift(current.scope);
				list.forEach((item) => emitter.openNode(item));
			}
			let lastMatch = {};
			function processLexeme(textBeforeMatch, match) {
				const lexeme = match && match[0];
				modeBuffer += textBeforeMatch;
				if (lexeme == null) {
					processBuffer();
					return 0;
				}
				if (lastMatch.type === "begin" && match.type === "end" && lastMatch.index === match.index && lexeme === "") {
					modeBuffer += codeToHighlight.slice(match.index, match.index + 1);
					if (!SAFE_MODE) {
						const err = new Error(`0 width match regex (${languageName})`);
						err.languageName = languageName;
						err.badRule = lastMatch.rule;
						throw err;
					}
					return 1;
				}
				lastMatch = match;
				if (match.type === "begin") return doBeginMatch(match);
				else if (match.type === "illegal" && !ignoreIllegals) {
					const err = new Error("Illegal lexeme \"" + lexeme + "\" for mode \"" + (top.scope || "<unnamed>") + "\"");
					err.mode = top;
					throw err;
				} else if (match.type === "end") {
					const processed = doEndMatch(match);
					if (processed !== NO_MATCH) return processed;
				}
				if (match.type === "illegal" && lexeme === "") {
					if (match.index === codeToHighlight.length);
					else modeBuffer += "\n";
					return 1;
				}
				if (iterations > 1e5 && iterations > match.index * 3) throw new Error("potential infinite loop, way more iterations than matches");
				modeBuffer += lexeme;
				return lexeme.length;
			}
			const language = getLanguage(languageName);
			if (!language) {
				error(LANGUAGE_NOT_FOUND.replace("{}", languageName));
				throw new Error("Unknown language: \"" + languageName + "\"");
			}
			const md = compileLanguage(language);
			let result = "";
			let top = continuation || md;
			const continuations = {};
			const emitter = new options.__emitter(options);
			processContinuations();
			let modeBuffer = "";
			let relevance = 0;
			let index = 0;
			let iterations = 0;
			let resumeScanAtSamePosition = false;
			try {
				if (!language.__emitTokens) {
					top.matcher.considerAll();
					for (;;) {
						iterations++;
						if (resumeScanAtSamePosition) resumeScanAtSamePosition = false;
						else top.matcher.considerAll();
						top.matcher.lastIndex = index;
						const match = top.matcher.exec(codeToHighlight);
						if (!match) break;
						const processedCount = processLexeme(codeToHighlight.substring(index, match.index), match);
						index = match.index + processedCount;
					}
					processLexeme(codeToHighlight.substring(index));
				} else language.__emitTokens(codeToHighlight, emitter);
				emitter.finalize();
				result = emitter.toHTML();
				return {
					language: languageName,
					value: result,
					relevance,
					illegal: false,
					_emitter: emitter,
					_top: top
				};
			} catch (err) {
				if (err.message && err.message.includes("Illegal")) return {
					language: languageName,
					value: escape(codeToHighlight),
					illegal: true,
					relevance: 0,
					_illegalBy: {
						message: err.message,
						index,
						context: codeToHighlight.slice(index - 100, index + 100),
						mode: err.mode,
						resultSoFar: result
					},
					_emitter: emitter
				};
				else if (SAFE_MODE) return {
					language: languageName,
					value: escape(codeToHighlight),
					illegal: false,
					relevance: 0,
					errorRaised: err,
					_emitter: emitter,
					_top: top
				};
				else throw err;
			}
		}
		function justTextHighlightResult(code) {
			const result = {
				value: escape(code),
				illegal: false,
				relevance: 0,
				_top: PLAINTEXT_LANGUAGE,
				_emitter: new options.__emitter(options)
			};
			result._emitter.addText(code);
			return result;
		}
		function highlightAuto(code, languageSubset) {
			languageSubset = languageSubset || options.languages || Object.keys(languages);
			const plaintext = justTextHighlightResult(code);
			const results = languageSubset.filter(getLanguage).filter(autoDetection).map((name) => _highlight(name, code, false));
			results.unshift(plaintext);
			const [best, secondBest] = results.sort((a, b) => {
				if (a.relevance !== b.relevance) return b.relevance - a.relevance;
				if (a.language && b.language) {
					if (getLanguage(a.language).supersetOf === b.language) return 1;
					else if (getLanguage(b.language).supersetOf === a.language) return -1;
				}
				return 0;
			});
			const result = best;
			result.secondBest = secondBest;
			return result;
		}
		function updateClassName(element, currentLang, resultLang) {
			const language = currentLang && aliases[currentLang] || resultLang;
			element.classList.add("hljs");
			element.classList.add(`language-${language}`);
		}
		function highlightElement(element) {
			let node = null;
			const language = blockLanguage(element);
			if (shouldNotHighlight(language)) return;
			fire("before:highlightElement", {
				el: element,
				language
			});
			if (element.dataset.highlighted) {
				console.log("Element previously highlighted. To highlight again, first unset `dataset.highlighted`.", element);
				return;
			}
			if (element.children.length > 0) {
				if (!options.ignoreUnescapedHTML) {
					console.warn("One of your code blocks includes unescaped HTML. This is a potentially serious security risk.");
					console.warn("https://github.com/highlightjs/highlight.js/wiki/security");
					console.warn("The element with unescaped HTML:");
					console.warn(element);
				}
				if (options.throwUnescapedHTML) throw new HTMLInjectionError("One of your code blocks includes unescaped HTML.", element.innerHTML);
			}
			node = element;
			const text = node.textContent;
			const result = language ? highlight(text, {
				language,
				ignoreIllegals: true
			}) : highlightAuto(text);
			element.innerHTML = result.value;
			element.dataset.highlighted = "yes";
			updateClassName(element, language, result.language);
			element.result = {
				language: result.language,
				re: result.relevance,
				relevance: result.relevance
			};
			if (result.secondBest) element.secondBest = {
				language: result.secondBest.language,
				relevance: result.secondBest.relevance
			};
			fire("after:highlightElement", {
				el: element,
				result,
				text
			});
		}
		function configure(userOptions) {
			options = inherit(options, userOptions);
		}
		const initHighlighting = () => {
			highlightAll();
			deprecated("10.6.0", "initHighlighting() deprecated.  Use highlightAll() now.");
		};
		function initHighlightingOnLoad() {
			highlightAll();
			deprecated("10.6.0", "initHighlightingOnLoad() deprecated.  Use highlightAll() now.");
		}
		let wantsHighlight = false;
		function highlightAll() {
			function boot() {
				highlightAll();
			}
			if (document.readyState === "loading") {
				if (!wantsHighlight) window.addEventListener("DOMContentLoaded", boot, false);
				wantsHighlight = true;
				return;
			}
			document.querySelectorAll(options.cssSelector).forEach(highlightElement);
		}
		function registerLanguage(languageName, languageDefinition) {
			let lang = null;
			try {
				lang = languageDefinition(hljs);
			} catch (error$1) {
				error("Language definition for '{}' could not be registered.".replace("{}", languageName));
				if (!SAFE_MODE) throw error$1;
				else error(error$1);
				lang = PLAINTEXT_LANGUAGE;
			}
			if (!lang.name) lang.name = languageName;
			languages[languageName] = lang;
			lang.rawDefinition = languageDefinition.bind(null, hljs);
			if (lang.aliases) registerAliases(lang.aliases, { languageName });
		}
		function unregisterLanguage(languageName) {
			delete languages[languageName];
			for (const alias of Object.keys(aliases)) if (aliases[alias] === languageName) delete aliases[alias];
		}
		function listLanguages() {
			return Object.keys(languages);
		}
		function getLanguage(name) {
			name = (name || "").toLowerCase();
			return languages[name] || languages[aliases[name]];
		}
		function registerAliases(aliasList, { languageName }) {
			if (typeof aliasList === "string") aliasList = [aliasList];
			aliasList.forEach((alias) => {
				aliases[alias.toLowerCase()] = languageName;
			});
		}
		function autoDetection(name) {
			const lang = getLanguage(name);
			return lang && !lang.disableAutodetect;
		}
		function upgradePluginAPI(plugin) {
			if (plugin["before:highlightBlock"] && !plugin["before:highlightElement"]) plugin["before:highlightElement"] = (data) => {
				plugin["before:highlightBlock"](Object.assign({ block: data.el }, data));
			};
			if (plugin["after:highlightBlock"] && !plugin["after:highlightElement"]) plugin["after:highlightElement"] = (data) => {
				plugin["after:highlightBlock"](Object.assign({ block: data.el }, data));
			};
		}
		function addPlugin(plugin) {
			upgradePluginAPI(plugin);
			plugins.push(plugin);
		}
		function removePlugin(plugin) {
			const index = plugins.indexOf(plugin);
			if (index !== -1) plugins.splice(index, 1);
		}
		function fire(event, args) {
			const cb = event;
			plugins.forEach(function(plugin) {
				if (plugin[cb]) plugin[cb](args);
			});
		}
		function deprecateHighlightBlock(el) {
			deprecated("10.7.0", "highlightBlock will be removed entirely in v12.0");
			deprecated("10.7.0", "Please use highlightElement now.");
			return highlightElement(el);
		}
		Object.assign(hljs, {
			highlight,
			highlightAuto,
			highlightAll,
			highlightElement,
			highlightBlock: deprecateHighlightBlock,
			configure,
			initHighlighting,
			initHighlightingOnLoad,
			registerLanguage,
			unregisterLanguage,
			listLanguages,
			getLanguage,
			registerAliases,
			autoDetection,
			inherit,
			addPlugin,
			removePlugin
		});
		hljs.debugMode = function() {
			SAFE_MODE = false;
		};
		hljs.safeMode = function() {
			SAFE_MODE = true;
		};
		hljs.versionString = version;
		hljs.regex = {
			concat,
			lookahead,
			either,
			optional,
			anyNumberOfTimes
		};
		for (const key in MODES) if (typeof MODES[key] === "object") deepFreeze(MODES[key]);
		Object.assign(hljs, MODES);
		return hljs;
	};
	const highlight = HLJS({});
	highlight.newInstance = () => HLJS({});
	module.exports = highlight;
	highlight.HighlightJS = highlight;
	highlight.default = highlight;
}));
var core_default = require_rolldown_runtime.__toESM(require_core(), 1).default;
// node_modules/highlight.js/es/languages/bash.js
function bash(hljs) {
	const regex = hljs.regex;
	const VAR = {};
	const BRACED_VAR = {
		begin: /\$\{/,
		end: /\}/,
		contains: ["self", {
			begin: /:-/,
			contains: [VAR]
		}]
	};
	Object.assign(VAR, {
		className: "variable",
		variants: [{ begin: regex.concat(/\$[\w\d#@][\w\d_]*/, `(?![\\w\\d])(?![$])`) }, BRACED_VAR]
	});
	const SUBST = {
		className: "subst",
		begin: /\$\(/,
		end: /\)/,
		contains: [hljs.BACKSLASH_ESCAPE]
	};
	const COMMENT = hljs.inherit(hljs.COMMENT(), {
		match: [/(^|\s)/, /#.*$/],
		scope: { 2: "comment" }
	});
	const HERE_DOC = {
		begin: /<<-?\s*(?=\w+)/,
		starts: { contains: [hljs.END_SAME_AS_BEGIN({
			begin: /(\w+)/,
			end: /(\w+)/,
			className: "string"
		})] }
	};
	const QUOTE_STRING = {
		className: "string",
		begin: /"/,
		end: /"/,
		contains: [
			hljs.BACKSLASH_ESCAPE,
			VAR,
			SUBST
		]
	};
	SUBST.contains.push(QUOTE_STRING);
	const ESCAPED_QUOTE = { match: /\\"/ };
	const APOS_STRING = {
		className: "string",
		begin: /'/,
		end: /'/
	};
	const ESCAPED_APOS = { match: /\\'/ };
	const ARITHMETIC = {
		begin: /\$?\(\(/,
		end: /\)\)/,
		contains: [
			{
				begin: /\d+#[0-9a-f]+/,
				className: "number"
			},
			hljs.NUMBER_MODE,
			VAR
		]
	};
	const KNOWN_SHEBANG = hljs.SHEBANG({
		binary: `(${[
			"fish",
			"bash",
			"zsh",
			"sh",
			"csh",
			"ksh",
			"tcsh",
			"dash",
			"scsh"
		].join("|")})`,
		relevance: 10
	});
	const FUNCTION = {
		className: "function",
		begin: /\w[\w\d_]*\s*\(\s*\)\s*\{/,
		returnBegin: true,
		contains: [hljs.inherit(hljs.TITLE_MODE, { begin: /\w[\w\d_]*/ })],
		relevance: 0
	};
	const KEYWORDS = [
		"if",
		"then",
		"else",
		"elif",
		"fi",
		"time",
		"for",
		"while",
		"until",
		"in",
		"do",
		"done",
		"case",
		"esac",
		"coproc",
		"function",
		"select"
	];
	const LITERALS = ["true", "false"];
	const PATH_MODE = { match: /(\/[a-z._-]+)+/ };
	const SHELL_BUILT_INS = [
		"break",
		"cd",
		"continue",
		"eval",
		"exec",
		"exit",
		"export",
		"getopts",
		"hash",
		"pwd",
		"readonly",
		"return",
		"shift",
		"test",
		"times",
		"trap",
		"umask",
		"unset"
	];
	const BASH_BUILT_INS = [
		"alias",
		"bind",
		"builtin",
		"caller",
		"command",
		"declare",
		"echo",
		"enable",
		"help",
		"let",
		"local",
		"logout",
		"mapfile",
		"printf",
		"read",
		"readarray",
		"source",
		"sudo",
		"type",
		"typeset",
		"ulimit",
		"unalias"
	];
	const ZSH_BUILT_INS = [
		"autoload",
		"bg",
		"bindkey",
		"bye",
		"cap",
		"chdir",
		"clone",
		"comparguments",
		"compcall",
		"compctl",
		"compdescribe",
		"compfiles",
		"compgroups",
		"compquote",
		"comptags",
		"comptry",
		"compvalues",
		"dirs",
		"disable",
		"disown",
		"echotc",
		"echoti",
		"emulate",
		"fc",
		"fg",
		"float",
		"functions",
		"getcap",
		"getln",
		"history",
		"integer",
		"jobs",
		"kill",
		"limit",
		"log",
		"noglob",
		"popd",
		"print",
		"pushd",
		"pushln",
		"rehash",
		"sched",
		"setcap",
		"setopt",
		"stat",
		"suspend",
		"ttyctl",
		"unfunction",
		"unhash",
		"unlimit",
		"unsetopt",
		"vared",
		"wait",
		"whence",
		"where",
		"which",
		"zcompile",
		"zformat",
		"zftp",
		"zle",
		"zmodload",
		"zparseopts",
		"zprof",
		"zpty",
		"zregexparse",
		"zsocket",
		"zstyle",
		"ztcp"
	];
	const GNU_CORE_UTILS = [
		"chcon",
		"chgrp",
		"chown",
		"chmod",
		"cp",
		"dd",
		"df",
		"dir",
		"dircolors",
		"ln",
		"ls",
		"mkdir",
		"mkfifo",
		"mknod",
		"mktemp",
		"mv",
		"realpath",
		"rm",
		"rmdir",
		"shred",
		"sync",
		"touch",
		"truncate",
		"vdir",
		"b2sum",
		"base32",
		"base64",
		"cat",
		"cksum",
		"comm",
		"csplit",
		"cut",
		"expand",
		"fmt",
		"fold",
		"head",
		"join",
		"md5sum",
		"nl",
		"numfmt",
		"od",
		"paste",
		"ptx",
		"pr",
		"sha1sum",
		"sha224sum",
		"sha256sum",
		"sha384sum",
		"sha512sum",
		"shuf",
		"sort",
		"split",
		"sum",
		"tac",
		"tail",
		"tr",
		"tsort",
		"unexpand",
		"uniq",
		"wc",
		"arch",
		"basename",
		"chroot",
		"date",
		"dirname",
		"du",
		"echo",
		"env",
		"expr",
		"factor",
		"groups",
		"hostid",
		"id",
		"link",
		"logname",
		"nice",
		"nohup",
		"nproc",
		"pathchk",
		"pinky",
		"printenv",
		"printf",
		"pwd",
		"readlink",
		"runcon",
		"seq",
		"sleep",
		"stat",
		"stdbuf",
		"stty",
		"tee",
		"test",
		"timeout",
		"tty",
		"uname",
		"unlink",
		"uptime",
		"users",
		"who",
		"whoami",
		"yes"
	];
	return {
		name: "Bash",
		aliases: ["sh", "zsh"],
		keywords: {
			$pattern: /\b[a-z][a-z0-9._-]+\b/,
			keyword: KEYWORDS,
			literal: LITERALS,
			built_in: [
				...SHELL_BUILT_INS,
				...BASH_BUILT_INS,
				"set",
				"shopt",
				...ZSH_BUILT_INS,
				...GNU_CORE_UTILS
			]
		},
		contains: [
			KNOWN_SHEBANG,
			hljs.SHEBANG(),
			FUNCTION,
			ARITHMETIC,
			COMMENT,
			HERE_DOC,
			PATH_MODE,
			QUOTE_STRING,
			ESCAPED_QUOTE,
			APOS_STRING,
			ESCAPED_APOS,
			VAR
		]
	};
}
// node_modules/highlight.js/es/languages/c.js
function c(hljs) {
	const regex = hljs.regex;
	const C_LINE_COMMENT_MODE = hljs.COMMENT("//", "$", { contains: [{ begin: /\\\n/ }] });
	const DECLTYPE_AUTO_RE = "decltype\\(auto\\)";
	const NAMESPACE_RE = "[a-zA-Z_]\\w*::";
	const FUNCTION_TYPE_RE = "(decltype\\(auto\\)|" + regex.optional(NAMESPACE_RE) + "[a-zA-Z_]\\w*" + regex.optional("<[^<>]+>") + ")";
	const TYPES = {
		className: "type",
		variants: [{ begin: "\\b[a-z\\d_]*_t\\b" }, { match: regex.concat(/\batomic_/, regex.either("bool", "char", "schar", "uchar", "short", "ushort", "int", "uint", "long", "ulong", "llong", "ullong", "char16_t", "char32_t", "wchar_t", "int_least8_t", "uint_least8_t", "int_least16_t", "uint_least16_t", "int_least32_t", "uint_least32_t", "int_least64_t", "uint_least64_t", "int_fast8_t", "uint_fast8_t", "int_fast16_t", "uint_fast16_t", "int_fast32_t", "uint_fast32_t", "int_fast64_t", "uint_fast64_t", "intptr_t", "uintptr_t", "size_t", "ptrdiff_t", "intmax_t", "uintmax_t"), /\b/) }]
	};
	const STRINGS = {
		className: "string",
		variants: [
			{
				begin: "(u8?|U|L)?\"",
				end: "\"",
				illegal: "\\n",
				contains: [hljs.BACKSLASH_ESCAPE]
			},
			{
				begin: "(u8?|U|L)?'(\\\\(x[0-9A-Fa-f]{2}|u[0-9A-Fa-f]{4,8}|[0-7]{3}|\\S)|.)",
				end: "'",
				illegal: "."
			},
			hljs.END_SAME_AS_BEGIN({
				begin: /(?:u8?|U|L)?R"([^()\\\s"]{0,16})\(/,
				end: /\)([^()\\\s"]{0,16})"/
			})
		]
	};
	const NUMBERS = {
		className: "number",
		variants: [
			{ match: /\b(0b[01']+)/ },
			{ match: /(-?)\b([\d']+(\.[\d']*)?|\.[\d']+)((ll|LL|l|L)(u|U)?|(u|U)(ll|LL|l|L)?|f|F|b|B)/ },
			{ match: /(-?)\b(0[xX][a-fA-F0-9]+(?:'[a-fA-F0-9]+)*(?:\.[a-fA-F0-9]*(?:'[a-fA-F0-9]*)*)?(?:[pP][-+]?[0-9]+)?(l|L)?(u|U)?)/ },
			{ match: /(-?)\b\d+(?:'\d+)*(?:\.\d*(?:'\d*)*)?(?:[eE][-+]?\d+)?/ }
		],
		relevance: 0
	};
	const PREPROCESSOR_INCLUDE = {
		scope: "meta",
		begin: /#\s*include\b/,
		end: /$/,
		keywords: { keyword: "include" },
		contains: [
			{ begin: /\\\n/ },
			STRINGS,
			{
				scope: "string",
				begin: /<.*?>/
			},
			C_LINE_COMMENT_MODE,
			hljs.C_BLOCK_COMMENT_MODE
		]
	};
	const PREPROCESSOR = {
		className: "meta",
		begin: /#\s*[a-z]+\b/,
		end: /$/,
		keywords: { keyword: "if else elif endif define undef warning error line pragma _Pragma ifdef ifndef elifdef elifndef include" },
		contains: [
			{
				begin: /\\\n/,
				relevance: 0
			},
			hljs.inherit(STRINGS, { className: "string" }),
			C_LINE_COMMENT_MODE,
			hljs.C_BLOCK_COMMENT_MODE
		]
	};
	const PREPROCESSORS = [PREPROCESSOR_INCLUDE, PREPROCESSOR];
	const TITLE_MODE = {
		className: "title",
		begin: regex.optional(NAMESPACE_RE) + hljs.IDENT_RE,
		relevance: 0
	};
	const FUNCTION_TITLE = regex.optional(NAMESPACE_RE) + hljs.IDENT_RE + "\\s*\\(";
	const KEYWORDS = {
		keyword: [
			"asm",
			"auto",
			"break",
			"case",
			"continue",
			"default",
			"do",
			"else",
			"enum",
			"extern",
			"for",
			"fortran",
			"goto",
			"if",
			"inline",
			"register",
			"restrict",
			"return",
			"sizeof",
			"typeof",
			"typeof_unqual",
			"struct",
			"switch",
			"typedef",
			"union",
			"volatile",
			"while",
			"_Alignas",
			"_Alignof",
			"_Atomic",
			"_Generic",
			"_Noreturn",
			"_Static_assert",
			"_Thread_local",
			"alignas",
			"alignof",
			"noreturn",
			"static_assert",
			"thread_local",
			"_Pragma"
		],
		type: [
			"float",
			"double",
			"signed",
			"unsigned",
			"int",
			"short",
			"long",
			"char",
			"void",
			"_Bool",
			"_BitInt",
			"_Complex",
			"_Imaginary",
			"_Decimal32",
			"_Decimal64",
			"_Decimal96",
			"_Decimal128",
			"_Decimal64x",
			"_Decimal128x",
			"_Float16",
			"_Float32",
			"_Float64",
			"_Float128",
			"_Float32x",
			"_Float64x",
			"_Float128x",
			"const",
			"static",
			"constexpr",
			"complex",
			"bool",
			"imaginary"
		],
		literal: "true false NULL",
		built_in: "std string wstring cin cout cerr clog stdin stdout stderr stringstream istringstream ostringstream auto_ptr deque list queue stack vector map set pair bitset multiset multimap unordered_set unordered_map unordered_multiset unordered_multimap priority_queue make_pair array shared_ptr abort terminate abs acos asin atan2 atan calloc ceil cosh cos exit exp fabs floor fmod fprintf fputs free frexp fscanf future isalnum isalpha iscntrl isdigit isgraph islower isprint ispunct isspace isupper isxdigit tolower toupper labs ldexp log10 log malloc realloc memchr memcmp memcpy memset modf pow printf putchar puts scanf sinh sin snprintf sprintf sqrt sscanf strcat strchr strcmp strcpy strcspn strlen strncat strncmp strncpy strpbrk strrchr strspn strstr tanh tan vfprintf vprintf vsprintf endl initializer_list unique_ptr"
	};
	const EXPRESSION_CONTAINS = [
		...PREPROCESSORS,
		TYPES,
		C_LINE_COMMENT_MODE,
		hljs.C_BLOCK_COMMENT_MODE,
		NUMBERS,
		STRINGS
	];
	const EXPRESSION_CONTEXT = {
		variants: [
			{
				begin: /=/,
				end: /;/
			},
			{
				begin: /\(/,
				end: /\)/
			},
			{
				beginKeywords: "new throw return else",
				end: /;/
			}
		],
		keywords: KEYWORDS,
		contains: EXPRESSION_CONTAINS.concat([{
			begin: /\(/,
			end: /\)/,
			keywords: KEYWORDS,
			contains: EXPRESSION_CONTAINS.concat(["self"]),
			relevance: 0
		}]),
		relevance: 0
	};
	const FUNCTION_DECLARATION = {
		begin: "(" + FUNCTION_TYPE_RE + "[\\*&\\s]+){1,12}" + FUNCTION_TITLE,
		returnBegin: true,
		end: /[{;=]/,
		excludeEnd: true,
		keywords: KEYWORDS,
		illegal: /[^\w\s\*&:<>.]/,
		contains: [
			{
				begin: DECLTYPE_AUTO_RE,
				keywords: KEYWORDS,
				relevance: 0
			},
			{
				begin: FUNCTION_TITLE,
				returnBegin: true,
				contains: [hljs.inherit(TITLE_MODE, { className: "title.function" })],
				relevance: 0
			},
			{
				relevance: 0,
				match: /,/
			},
			{
				className: "params",
				begin: /\(/,
				end: /\)/,
				keywords: KEYWORDS,
				relevance: 0,
				contains: [
					C_LINE_COMMENT_MODE,
					hljs.C_BLOCK_COMMENT_MODE,
					STRINGS,
					NUMBERS,
					TYPES,
					{
						begin: /\(/,
						end: /\)/,
						keywords: KEYWORDS,
						relevance: 0,
						contains: [
							"self",
							C_LINE_COMMENT_MODE,
							hljs.C_BLOCK_COMMENT_MODE,
							STRINGS,
							NUMBERS,
							TYPES
						]
					}
				]
			},
			TYPES,
			C_LINE_COMMENT_MODE,
			hljs.C_BLOCK_COMMENT_MODE,
			...PREPROCESSORS
		]
	};
	return {
		name: "C",
		aliases: ["h"],
		keywords: KEYWORDS,
		disableAutodetect: true,
		illegal: "</",
		contains: [].concat(EXPRESSION_CONTEXT, FUNCTION_DECLARATION, EXPRESSION_CONTAINS, [
			...PREPROCESSORS,
			{
				begin: hljs.IDENT_RE + "::",
				keywords: KEYWORDS
			},
			{
				className: "class",
				beginKeywords: "enum class struct union",
				end: /[{;:<>=]/,
				contains: [{ beginKeywords: "final class struct" }, hljs.TITLE_MODE]
			}
		]),
		exports: {
			preprocessor: PREPROCESSOR,
			strings: STRINGS,
			keywords: KEYWORDS
		}
	};
}
// node_modules/highlight.js/es/languages/csharp.js
function csharp(hljs) {
	const BUILT_IN_KEYWORDS = [
		"bool",
		"byte",
		"char",
		"decimal",
		"delegate",
		"double",
		"dynamic",
		"enum",
		"float",
		"int",
		"long",
		"nint",
		"nuint",
		"object",
		"sbyte",
		"short",
		"string",
		"ulong",
		"uint",
		"ushort"
	];
	const FUNCTION_MODIFIERS = [
		"public",
		"private",
		"protected",
		"static",
		"internal",
		"protected",
		"abstract",
		"async",
		"extern",
		"override",
		"unsafe",
		"virtual",
		"new",
		"sealed",
		"partial"
	];
	const KEYWORDS = {
		keyword: [
			"abstract",
			"as",
			"base",
			"break",
			"case",
			"catch",
			"class",
			"const",
			"continue",
			"do",
			"else",
			"event",
			"explicit",
			"extern",
			"finally",
			"fixed",
			"for",
			"foreach",
			"goto",
			"if",
			"implicit",
			"in",
			"interface",
			"internal",
			"is",
			"lock",
			"namespace",
			"new",
			"operator",
			"out",
			"override",
			"params",
			"private",
			"protected",
			"public",
			"readonly",
			"record",
			"ref",
			"return",
			"scoped",
			"sealed",
			"sizeof",
			"stackalloc",
			"static",
			"struct",
			"switch",
			"this",
			"throw",
			"try",
			"typeof",
			"unchecked",
			"unsafe",
			"using",
			"virtual",
			"void",
			"volatile",
			"while"
		].concat([
			"add",
			"alias",
			"and",
			"ascending",
			"args",
			"async",
			"await",
			"by",
			"descending",
			"dynamic",
			"equals",
			"file",
			"from",
			"get",
			"global",
			"group",
			"init",
			"into",
			"join",
			"let",
			"nameof",
			"not",
			"notnull",
			"on",
			"or",
			"orderby",
			"partial",
			"record",
			"remove",
			"required",
			"scoped",
			"select",
			"set",
			"unmanaged",
			"value|0",
			"var",
			"when",
			"where",
			"with",
			"yield"
		]),
		built_in: BUILT_IN_KEYWORDS,
		literal: [
			"default",
			"false",
			"null",
			"true"
		]
	};
	const TITLE_MODE = hljs.inherit(hljs.TITLE_MODE, { begin: "[a-zA-Z](\\.?\\w)*" });
	const INTEGER_SUFFIX = "([uU][lL]?|[lL][uU]?)?";
	const NUMBERS = {
		className: "number",
		variants: [
			{ begin: "\\b0[bB]_*[01](_*[01])*" + INTEGER_SUFFIX },
			{ begin: "(-?)\\b0[xX]_*[a-fA-F0-9](_*[a-fA-F0-9])*" + INTEGER_SUFFIX },
			{ begin: "(-?)(\\b\\d(_*\\d)*(\\.(\\d(_*\\d)*)?)?|\\.\\d(_*\\d)*)([eE][-+]?\\d(_*\\d)*)?([fFdDmM]|[uU][lL]?|[lL][uU]?)?" }
		],
		relevance: 0
	};
	const RAW_STRING = {
		className: "string",
		begin: /"""("*)(?!")(.|\n)*?"""\1/,
		relevance: 1
	};
	const VERBATIM_STRING = {
		className: "string",
		begin: "@\"",
		end: "\"",
		contains: [{ begin: "\"\"" }]
	};
	const VERBATIM_STRING_NO_LF = hljs.inherit(VERBATIM_STRING, { illegal: /\n/ });
	const SUBST = {
		className: "subst",
		begin: /\{/,
		end: /\}/,
		keywords: KEYWORDS
	};
	const SUBST_NO_LF = hljs.inherit(SUBST, { illegal: /\n/ });
	const INTERPOLATED_STRING = {
		className: "string",
		begin: /\$"/,
		end: "\"",
		illegal: /\n/,
		contains: [
			{ begin: /\{\{/ },
			{ begin: /\}\}/ },
			hljs.BACKSLASH_ESCAPE,
			SUBST_NO_LF
		]
	};
	const INTERPOLATED_VERBATIM_STRING = {
		className: "string",
		begin: /\$@"/,
		end: "\"",
		contains: [
			{ begin: /\{\{/ },
			{ begin: /\}\}/ },
			{ begin: "\"\"" },
			SUBST
		]
	};
	const INTERPOLATED_VERBATIM_STRING_NO_LF = hljs.inherit(INTERPOLATED_VERBATIM_STRING, {
		illegal: /\n/,
		contains: [
			{ begin: /\{\{/ },
			{ begin: /\}\}/ },
			{ begin: "\"\"" },
			SUBST_NO_LF
		]
	});
	SUBST.contains = [
		INTERPOLATED_VERBATIM_STRING,
		INTERPOLATED_STRING,
		VERBATIM_STRING,
		hljs.APOS_STRING_MODE,
		hljs.QUOTE_STRING_MODE,
		NUMBERS,
		hljs.C_BLOCK_COMMENT_MODE
	];
	SUBST_NO_LF.contains = [
		INTERPOLATED_VERBATIM_STRING_NO_LF,
		INTERPOLATED_STRING,
		VERBATIM_STRING_NO_LF,
		hljs.APOS_STRING_MODE,
		hljs.QUOTE_STRING_MODE,
		NUMBERS,
		hljs.inherit(hljs.C_BLOCK_COMMENT_MODE, { illegal: /\n/ })
	];
	const STRING = { variants: [
		RAW_STRING,
		INTERPOLATED_VERBATIM_STRING,
		INTERPOLATED_STRING,
		VERBATIM_STRING,
		hljs.APOS_STRING_MODE,
		hljs.QUOTE_STRING_MODE
	] };
	const GENERIC_MODIFIER = {
		begin: "<",
		end: ">",
		contains: [{ beginKeywords: "in out" }, TITLE_MODE]
	};
	const TYPE_IDENT_RE = hljs.IDENT_RE + "(<" + hljs.IDENT_RE + "(\\s*,\\s*" + hljs.IDENT_RE + ")*>)?(\\[\\])?";
	const AT_IDENTIFIER = {
		begin: "@" + hljs.IDENT_RE,
		relevance: 0
	};
	return {
		name: "C#",
		aliases: ["cs", "c#"],
		keywords: KEYWORDS,
		illegal: /::/,
		contains: [
			hljs.COMMENT("///", "$", {
				returnBegin: true,
				contains: [{
					className: "doctag",
					variants: [
						{
							begin: "///",
							relevance: 0
						},
						{ begin: "<!--|-->" },
						{
							begin: "</?",
							end: ">"
						}
					]
				}]
			}),
			hljs.C_LINE_COMMENT_MODE,
			hljs.C_BLOCK_COMMENT_MODE,
			{
				className: "meta",
				begin: "#",
				end: "$",
				keywords: { keyword: "if else elif endif define undef warning error line region endregion pragma checksum" }
			},
			STRING,
			NUMBERS,
			{
				beginKeywords: "class interface",
				relevance: 0,
				end: /[{;=]/,
				illegal: /[^\s:,]/,
				contains: [
					{ beginKeywords: "where class" },
					TITLE_MODE,
					GENERIC_MODIFIER,
					hljs.C_LINE_COMMENT_MODE,
					hljs.C_BLOCK_COMMENT_MODE
				]
			},
			{
				beginKeywords: "namespace",
				relevance: 0,
				end: /[{;=]/,
				illegal: /[^\s:]/,
				contains: [
					TITLE_MODE,
					hljs.C_LINE_COMMENT_MODE,
					hljs.C_BLOCK_COMMENT_MODE
				]
			},
			{
				beginKeywords: "record",
				relevance: 0,
				end: /[{;=]/,
				illegal: /[^\s:]/,
				contains: [
					TITLE_MODE,
					GENERIC_MODIFIER,
					hljs.C_LINE_COMMENT_MODE,
					hljs.C_BLOCK_COMMENT_MODE
				]
			},
			{
				className: "meta",
				begin: "^\\s*\\[(?=[\\w])",
				excludeBegin: true,
				end: "\\]",
				excludeEnd: true,
				contains: [{
					className: "string",
					begin: /"/,
					end: /"/
				}]
			},
			{
				beginKeywords: "new return throw await else",
				relevance: 0
			},
			{
				className: "function",
				begin: "(" + TYPE_IDENT_RE + "\\s+)+" + hljs.IDENT_RE + "\\s*(<[^=]+>\\s*)?\\(",
				returnBegin: true,
				end: /\s*[{;=]/,
				excludeEnd: true,
				keywords: KEYWORDS,
				contains: [
					{
						beginKeywords: FUNCTION_MODIFIERS.join(" "),
						relevance: 0
					},
					{
						begin: hljs.IDENT_RE + "\\s*(<[^=]+>\\s*)?\\(",
						returnBegin: true,
						contains: [hljs.TITLE_MODE, GENERIC_MODIFIER],
						relevance: 0
					},
					{ match: /\(\)/ },
					{
						className: "params",
						begin: /\(/,
						end: /\)/,
						excludeBegin: true,
						excludeEnd: true,
						keywords: KEYWORDS,
						relevance: 0,
						contains: [
							STRING,
							NUMBERS,
							hljs.C_BLOCK_COMMENT_MODE
						]
					},
					hljs.C_LINE_COMMENT_MODE,
					hljs.C_BLOCK_COMMENT_MODE
				]
			},
			AT_IDENTIFIER
		]
	};
}
// node_modules/highlight.js/es/languages/css.js
const MODES$3 = (hljs) => {
	return {
		IMPORTANT: {
			scope: "meta",
			begin: "!important"
		},
		BLOCK_COMMENT: hljs.C_BLOCK_COMMENT_MODE,
		HEXCOLOR: {
			scope: "number",
			begin: /#(([0-9a-fA-F]{3,4})|(([0-9a-fA-F]{2}){3,4}))\b/
		},
		UNICODE_RANGE: {
			scope: "number",
			begin: /\b[Uu]\+[0-9A-Fa-f][0-9A-Fa-f?]{0,5}(-[0-9A-Fa-f][0-9A-Fa-f]{0,5})?/
		},
		FUNCTION_DISPATCH: {
			className: "built_in",
			begin: /[\w-]+(?=\()/
		},
		ATTRIBUTE_SELECTOR_MODE: {
			scope: "selector-attr",
			begin: /\[/,
			end: /\]/,
			illegal: "$",
			contains: [hljs.APOS_STRING_MODE, hljs.QUOTE_STRING_MODE]
		},
		CSS_NUMBER_MODE: {
			scope: "number",
			begin: hljs.NUMBER_RE + "(%|em|ex|ch|rem|vw|vh|vmin|vmax|cm|mm|in|pt|pc|px|deg|grad|rad|turn|s|ms|Hz|kHz|dpi|dpcm|dppx)?",
			relevance: 0
		},
		CSS_VARIABLE: {
			className: "attr",
			begin: /--[A-Za-z_][A-Za-z0-9_-]*/
		}
	};
};
const HTML_TAGS$3 = [
	"a",
	"abbr",
	"address",
	"article",
	"aside",
	"audio",
	"b",
	"blockquote",
	"body",
	"button",
	"canvas",
	"caption",
	"cite",
	"code",
	"dd",
	"del",
	"details",
	"dfn",
	"div",
	"dl",
	"dt",
	"em",
	"fieldset",
	"figcaption",
	"figure",
	"footer",
	"form",
	"h1",
	"h2",
	"h3",
	"h4",
	"h5",
	"h6",
	"header",
	"hgroup",
	"html",
	"i",
	"iframe",
	"img",
	"input",
	"ins",
	"kbd",
	"label",
	"legend",
	"li",
	"main",
	"mark",
	"menu",
	"nav",
	"object",
	"ol",
	"optgroup",
	"option",
	"p",
	"picture",
	"q",
	"quote",
	"samp",
	"section",
	"select",
	"source",
	"span",
	"strong",
	"summary",
	"sup",
	"table",
	"tbody",
	"td",
	"textarea",
	"tfoot",
	"th",
	"thead",
	"time",
	"tr",
	"ul",
	"var",
	"video"
];
const SVG_TAGS$3 = [
	"defs",
	"g",
	"marker",
	"mask",
	"pattern",
	"svg",
	"switch",
	"symbol",
	"feBlend",
	"feColorMatrix",
	"feComponentTransfer",
	"feComposite",
	"feConvolveMatrix",
	"feDiffuseLighting",
	"feDisplacementMap",
	"feFlood",
	"feGaussianBlur",
	"feImage",
	"feMerge",
	"feMorphology",
	"feOffset",
	"feSpecularLighting",
	"feTile",
	"feTurbulence",
	"linearGradient",
	"radialGradient",
	"stop",
	"circle",
	"ellipse",
	"image",
	"line",
	"path",
	"polygon",
	"polyline",
	"rect",
	"text",
	"use",
	"textPath",
	"tspan",
	"foreignObject",
	"clipPath"
];
const TAGS$3 = [...HTML_TAGS$3, ...SVG_TAGS$3];
const MEDIA_FEATURES$3 = [
	"any-hover",
	"any-pointer",
	"aspect-ratio",
	"color",
	"color-gamut",
	"color-index",
	"device-aspect-ratio",
	"device-height",
	"device-width",
	"display-mode",
	"forced-colors",
	"grid",
	"height",
	"hover",
	"inverted-colors",
	"monochrome",
	"orientation",
	"overflow-block",
	"overflow-inline",
	"pointer",
	"prefers-color-scheme",
	"prefers-contrast",
	"prefers-reduced-motion",
	"prefers-reduced-transparency",
	"resolution",
	"scan",
	"scripting",
	"update",
	"width",
	"min-width",
	"max-width",
	"min-height",
	"max-height"
].sort().reverse();
const PSEUDO_CLASSES$3 = [
	"active",
	"any-link",
	"blank",
	"checked",
	"current",
	"default",
	"defined",
	"dir",
	"disabled",
	"drop",
	"empty",
	"enabled",
	"first",
	"first-child",
	"first-of-type",
	"fullscreen",
	"future",
	"focus",
	"focus-visible",
	"focus-within",
	"has",
	"host",
	"host-context",
	"hover",
	"indeterminate",
	"in-range",
	"invalid",
	"is",
	"lang",
	"last-child",
	"last-of-type",
	"left",
	"link",
	"local-link",
	"not",
	"nth-child",
	"nth-col",
	"nth-last-child",
	"nth-last-col",
	"nth-last-of-type",
	"nth-of-type",
	"only-child",
	"only-of-type",
	"optional",
	"out-of-range",
	"past",
	"placeholder-shown",
	"read-only",
	"read-write",
	"required",
	"right",
	"root",
	"scope",
	"target",
	"target-within",
	"user-invalid",
	"valid",
	"visited",
	"where"
].sort().reverse();
const PSEUDO_ELEMENTS$3 = [
	"after",
	"backdrop",
	"before",
	"cue",
	"cue-region",
	"first-letter",
	"first-line",
	"grammar-error",
	"marker",
	"part",
	"placeholder",
	"selection",
	"slotted",
	"spelling-error"
].sort().reverse();
const ATTRIBUTES$3 = [
	"accent-color",
	"align-content",
	"align-items",
	"align-self",
	"alignment-baseline",
	"all",
	"anchor-name",
	"animation",
	"animation-composition",
	"animation-delay",
	"animation-direction",
	"animation-duration",
	"animation-fill-mode",
	"animation-iteration-count",
	"animation-name",
	"animation-play-state",
	"animation-range",
	"animation-range-end",
	"animation-range-start",
	"animation-timeline",
	"animation-timing-function",
	"appearance",
	"aspect-ratio",
	"backdrop-filter",
	"backface-visibility",
	"background",
	"background-attachment",
	"background-blend-mode",
	"background-clip",
	"background-color",
	"background-image",
	"background-origin",
	"background-position",
	"background-position-x",
	"background-position-y",
	"background-repeat",
	"background-size",
	"baseline-shift",
	"block-size",
	"border",
	"border-block",
	"border-block-color",
	"border-block-end",
	"border-block-end-color",
	"border-block-end-style",
	"border-block-end-width",
	"border-block-start",
	"border-block-start-color",
	"border-block-start-style",
	"border-block-start-width",
	"border-block-style",
	"border-block-width",
	"border-bottom",
	"border-bottom-color",
	"border-bottom-left-radius",
	"border-bottom-right-radius",
	"border-bottom-style",
	"border-bottom-width",
	"border-collapse",
	"border-color",
	"border-end-end-radius",
	"border-end-start-radius",
	"border-image",
	"border-image-outset",
	"border-image-repeat",
	"border-image-slice",
	"border-image-source",
	"border-image-width",
	"border-inline",
	"border-inline-color",
	"border-inline-end",
	"border-inline-end-color",
	"border-inline-end-style",
	"border-inline-end-width",
	"border-inline-start",
	"border-inline-start-color",
	"border-inline-start-style",
	"border-inline-start-width",
	"border-inline-style",
	"border-inline-width",
	"border-left",
	"border-left-color",
	"border-left-style",
	"border-left-width",
	"border-radius",
	"border-right",
	"border-right-color",
	"border-right-style",
	"border-right-width",
	"border-spacing",
	"border-start-end-radius",
	"border-start-start-radius",
	"border-style",
	"border-top",
	"border-top-color",
	"border-top-left-radius",
	"border-top-right-radius",
	"border-top-style",
	"border-top-width",
	"border-width",
	"bottom",
	"box-align",
	"box-decoration-break",
	"box-direction",
	"box-flex",
	"box-flex-group",
	"box-lines",
	"box-ordinal-group",
	"box-orient",
	"box-pack",
	"box-shadow",
	"box-sizing",
	"break-after",
	"break-before",
	"break-inside",
	"caption-side",
	"caret-color",
	"clear",
	"clip",
	"clip-path",
	"clip-rule",
	"color",
	"color-interpolation",
	"color-interpolation-filters",
	"color-profile",
	"color-rendering",
	"color-scheme",
	"column-count",
	"column-fill",
	"column-gap",
	"column-rule",
	"column-rule-color",
	"column-rule-style",
	"column-rule-width",
	"column-span",
	"column-width",
	"columns",
	"contain",
	"contain-intrinsic-block-size",
	"contain-intrinsic-height",
	"contain-intrinsic-inline-size",
	"contain-intrinsic-size",
	"contain-intrinsic-width",
	"container",
	"container-name",
	"container-type",
	"content",
	"content-visibility",
	"corner-bottom-left-shape",
	"corner-bottom-right-shape",
	"corner-shape",
	"corner-top-left-shape",
	"corner-top-right-shape",
	"counter-increment",
	"counter-reset",
	"counter-set",
	"cue",
	"cue-after",
	"cue-before",
	"cursor",
	"cx",
	"cy",
	"direction",
	"display",
	"dominant-baseline",
	"empty-cells",
	"enable-background",
	"field-sizing",
	"fill",
	"fill-opacity",
	"fill-rule",
	"filter",
	"flex",
	"flex-basis",
	"flex-direction",
	"flex-flow",
	"flex-grow",
	"flex-shrink",
	"flex-wrap",
	"float",
	"flood-color",
	"flood-opacity",
	"flow",
	"font",
	"font-display",
	"font-family",
	"font-feature-settings",
	"font-kerning",
	"font-language-override",
	"font-optical-sizing",
	"font-palette",
	"font-size",
	"font-size-adjust",
	"font-smooth",
	"font-smoothing",
	"font-stretch",
	"font-style",
	"font-synthesis",
	"font-synthesis-position",
	"font-synthesis-small-caps",
	"font-synthesis-style",
	"font-synthesis-weight",
	"font-variant",
	"font-variant-alternates",
	"font-variant-caps",
	"font-variant-east-asian",
	"font-variant-emoji",
	"font-variant-ligatures",
	"font-variant-numeric",
	"font-variant-position",
	"font-variation-settings",
	"font-weight",
	"forced-color-adjust",
	"gap",
	"glyph-orientation-horizontal",
	"glyph-orientation-vertical",
	"grid",
	"grid-area",
	"grid-auto-columns",
	"grid-auto-flow",
	"grid-auto-rows",
	"grid-column",
	"grid-column-end",
	"grid-column-start",
	"grid-gap",
	"grid-row",
	"grid-row-end",
	"grid-row-start",
	"grid-template",
	"grid-template-areas",
	"grid-template-columns",
	"grid-template-rows",
	"hanging-punctuation",
	"height",
	"hyphenate-character",
	"hyphenate-limit-chars",
	"hyphens",
	"icon",
	"image-orientation",
	"image-rendering",
	"image-resolution",
	"ime-mode",
	"initial-letter",
	"initial-letter-align",
	"inline-size",
	"inset",
	"inset-area",
	"inset-block",
	"inset-block-end",
	"inset-block-start",
	"inset-inline",
	"inset-inline-end",
	"inset-inline-start",
	"isolation",
	"justify-content",
	"justify-items",
	"justify-self",
	"kerning",
	"left",
	"letter-spacing",
	"lighting-color",
	"line-break",
	"line-height",
	"line-height-step",
	"list-style",
	"list-style-image",
	"list-style-position",
	"list-style-type",
	"margin",
	"margin-block",
	"margin-block-end",
	"margin-block-start",
	"margin-bottom",
	"margin-inline",
	"margin-inline-end",
	"margin-inline-start",
	"margin-left",
	"margin-right",
	"margin-top",
	"margin-trim",
	"marker",
	"marker-end",
	"marker-mid",
	"marker-start",
	"marks",
	"mask",
	"mask-border",
	"mask-border-mode",
	"mask-border-outset",
	"mask-border-repeat",
	"mask-border-slice",
	"mask-border-source",
	"mask-border-width",
	"mask-clip",
	"mask-composite",
	"mask-image",
	"mask-mode",
	"mask-origin",
	"mask-position",
	"mask-repeat",
	"mask-size",
	"mask-type",
	"masonry-auto-flow",
	"math-depth",
	"math-shift",
	"math-style",
	"max-block-size",
	"max-height",
	"max-inline-size",
	"max-width",
	"min-block-size",
	"min-height",
	"min-inline-size",
	"min-width",
	"mix-blend-mode",
	"nav-down",
	"nav-index",
	"nav-left",
	"nav-right",
	"nav-up",
	"none",
	"normal",
	"object-fit",
	"object-position",
	"offset",
	"offset-anchor",
	"offset-distance",
	"offset-path",
	"offset-position",
	"offset-rotate",
	"opacity",
	"order",
	"orphans",
	"outline",
	"outline-color",
	"outline-offset",
	"outline-style",
	"outline-width",
	"overflow",
	"overflow-anchor",
	"overflow-block",
	"overflow-clip-margin",
	"overflow-inline",
	"overflow-wrap",
	"overflow-x",
	"overflow-y",
	"overlay",
	"overscroll-behavior",
	"overscroll-behavior-block",
	"overscroll-behavior-inline",
	"overscroll-behavior-x",
	"overscroll-behavior-y",
	"padding",
	"padding-block",
	"padding-block-end",
	"padding-block-start",
	"padding-bottom",
	"padding-inline",
	"padding-inline-end",
	"padding-inline-start",
	"padding-left",
	"padding-right",
	"padding-top",
	"page",
	"page-break-after",
	"page-break-before",
	"page-break-inside",
	"paint-order",
	"pause",
	"pause-after",
	"pause-before",
	"perspective",
	"perspective-origin",
	"place-content",
	"place-items",
	"place-self",
	"pointer-events",
	"position",
	"position-anchor",
	"position-visibility",
	"print-color-adjust",
	"quotes",
	"r",
	"resize",
	"rest",
	"rest-after",
	"rest-before",
	"right",
	"rotate",
	"row-gap",
	"ruby-align",
	"ruby-position",
	"scale",
	"scroll-behavior",
	"scroll-margin",
	"scroll-margin-block",
	"scroll-margin-block-end",
	"scroll-margin-block-start",
	"scroll-margin-bottom",
	"scroll-margin-inline",
	"scroll-margin-inline-end",
	"scroll-margin-inline-start",
	"scroll-margin-left",
	"scroll-margin-right",
	"scroll-margin-top",
	"scroll-padding",
	"scroll-padding-block",
	"scroll-padding-block-end",
	"scroll-padding-block-start",
	"scroll-padding-bottom",
	"scroll-padding-inline",
	"scroll-padding-inline-end",
	"scroll-padding-inline-start",
	"scroll-padding-left",
	"scroll-padding-right",
	"scroll-padding-top",
	"scroll-snap-align",
	"scroll-snap-stop",
	"scroll-snap-type",
	"scroll-timeline",
	"scroll-timeline-axis",
	"scroll-timeline-name",
	"scrollbar-color",
	"scrollbar-gutter",
	"scrollbar-width",
	"shape-image-threshold",
	"shape-margin",
	"shape-outside",
	"shape-rendering",
	"speak",
	"speak-as",
	"src",
	"stop-color",
	"stop-opacity",
	"stroke",
	"stroke-dasharray",
	"stroke-dashoffset",
	"stroke-linecap",
	"stroke-linejoin",
	"stroke-miterlimit",
	"stroke-opacity",
	"stroke-width",
	"tab-size",
	"table-layout",
	"text-align",
	"text-align-all",
	"text-align-last",
	"text-anchor",
	"text-combine-upright",
	"text-decoration",
	"text-decoration-color",
	"text-decoration-line",
	"text-decoration-skip",
	"text-decoration-skip-ink",
	"text-decoration-style",
	"text-decoration-thickness",
	"text-emphasis",
	"text-emphasis-color",
	"text-emphasis-position",
	"text-emphasis-style",
	"text-indent",
	"text-justify",
	"text-orientation",
	"text-overflow",
	"text-rendering",
	"text-shadow",
	"text-size-adjust",
	"text-transform",
	"text-underline-offset",
	"text-underline-position",
	"text-wrap",
	"text-wrap-mode",
	"text-wrap-style",
	"timeline-scope",
	"top",
	"touch-action",
	"transform",
	"transform-box",
	"transform-origin",
	"transform-style",
	"transition",
	"transition-behavior",
	"transition-delay",
	"transition-duration",
	"transition-property",
	"transition-timing-function",
	"translate",
	"unicode-bidi",
	"unicode-range",
	"user-modify",
	"user-select",
	"vector-effect",
	"vertical-align",
	"view-timeline",
	"view-timeline-axis",
	"view-timeline-inset",
	"view-timeline-name",
	"view-transition-name",
	"visibility",
	"voice-balance",
	"voice-duration",
	"voice-family",
	"voice-pitch",
	"voice-range",
	"voice-rate",
	"voice-stress",
	"voice-volume",
	"white-space",
	"white-space-collapse",
	"widows",
	"width",
	"will-change",
	"word-break",
	"word-spacing",
	"word-wrap",
	"writing-mode",
	"x",
	"y",
	"z-index",
	"zoom"
].sort().reverse();
function css(hljs) {
	const regex = hljs.regex;
	const modes = MODES$3(hljs);
	const VENDOR_PREFIX = { begin: /-(webkit|moz|ms|o)-(?=[a-z])/ };
	const AT_MODIFIERS = "and or not only";
	const AT_PROPERTY_RE = /@-?\w[\w]*(-\w+)*/;
	const STRINGS = [hljs.APOS_STRING_MODE, hljs.QUOTE_STRING_MODE];
	return {
		name: "CSS",
		case_insensitive: true,
		illegal: /[=|'\$]/,
		keywords: { keyframePosition: "from to" },
		classNameAliases: { keyframePosition: "selector-tag" },
		contains: [
			modes.BLOCK_COMMENT,
			VENDOR_PREFIX,
			modes.CSS_NUMBER_MODE,
			{
				className: "selector-id",
				begin: /#[A-Za-z0-9_-]+/,
				relevance: 0
			},
			{
				className: "selector-class",
				begin: "\\.[a-zA-Z-][a-zA-Z0-9_-]*",
				relevance: 0
			},
			modes.ATTRIBUTE_SELECTOR_MODE,
			{
				className: "selector-pseudo",
				variants: [{ begin: ":(" + PSEUDO_CLASSES$3.join("|") + ")" }, { begin: ":(:)?(" + PSEUDO_ELEMENTS$3.join("|") + ")" }]
			},
			modes.CSS_VARIABLE,
			{
				className: "attribute",
				begin: "\\b(" + ATTRIBUTES$3.join("|") + ")\\b"
			},
			{
				begin: /:/,
				end: /[;}{]/,
				contains: [
					modes.BLOCK_COMMENT,
					modes.HEXCOLOR,
					modes.IMPORTANT,
					modes.CSS_NUMBER_MODE,
					modes.UNICODE_RANGE,
					...STRINGS,
					{
						begin: /(url|data-uri)\(/,
						end: /\)/,
						relevance: 0,
						keywords: { built_in: "url data-uri" },
						contains: [...STRINGS, {
							className: "string",
							begin: /[^)]/,
							endsWithParent: true,
							excludeEnd: true
						}]
					},
					modes.FUNCTION_DISPATCH
				]
			},
			{
				begin: regex.lookahead(/@/),
				end: "[{;]",
				relevance: 0,
				illegal: /:/,
				contains: [{
					className: "keyword",
					begin: AT_PROPERTY_RE
				}, {
					begin: /\s/,
					endsWithParent: true,
					excludeEnd: true,
					relevance: 0,
					keywords: {
						$pattern: /[a-z-]+/,
						keyword: AT_MODIFIERS,
						attribute: MEDIA_FEATURES$3.join(" ")
					},
					contains: [
						{
							begin: /[a-z-]+(?=:)/,
							className: "attribute"
						},
						...STRINGS,
						modes.CSS_NUMBER_MODE
					]
				}]
			},
			{
				className: "selector-tag",
				begin: "\\b(" + TAGS$3.join("|") + ")\\b"
			}
		]
	};
}
// node_modules/highlight.js/es/languages/diff.js
function diff(hljs) {
	const regex = hljs.regex;
	return {
		name: "Diff",
		aliases: ["patch"],
		contains: [
			{
				className: "meta",
				relevance: 10,
				match: regex.either(/^@@ +-\d+,\d+ +\+\d+,\d+ +@@/, /^@@ +-\d+ +\+\d+,\d+ +@@/, /^@@ +-\d+,\d+ +\+\d+ +@@/, /^@@ +-\d+ +\+\d+ +@@/, /^\*\*\* +\d+,\d+ +\*\*\*\*$/, /^--- +\d+,\d+ +----$/)
			},
			{
				className: "comment",
				variants: [{
					begin: regex.either(/Index: /, /^index/, /={3,}/, /^-{3}/, /^\*{3} /, /^\+{3}/, /^diff --git/),
					end: /$/
				}, { match: /^\*{15}$/ }]
			},
			{
				className: "addition",
				begin: /^\+/,
				end: /$/
			},
			{
				className: "deletion",
				begin: /^-/,
				end: /$/
			},
			{
				className: "addition",
				begin: /^!/,
				end: /$/
			}
		]
	};
}
// node_modules/highlight.js/es/languages/go.js
function go(hljs) {
	const KEYWORDS = {
		keyword: [
			"break",
			"case",
			"chan",
			"const",
			"continue",
			"default",
			"defer",
			"else",
			"fallthrough",
			"for",
			"func",
			"go",
			"goto",
			"if",
			"import",
			"interface",
			"map",
			"package",
			"range",
			"return",
			"select",
			"struct",
			"switch",
			"type",
			"var"
		],
		type: [
			"bool",
			"byte",
			"complex64",
			"complex128",
			"error",
			"float32",
			"float64",
			"int8",
			"int16",
			"int32",
			"int64",
			"string",
			"uint8",
			"uint16",
			"uint32",
			"uint64",
			"int",
			"uint",
			"uintptr",
			"rune"
		],
		literal: [
			"true",
			"false",
			"iota",
			"nil"
		],
		built_in: [
			"append",
			"cap",
			"close",
			"complex",
			"copy",
			"imag",
			"len",
			"make",
			"new",
			"panic",
			"print",
			"println",
			"real",
			"recover",
			"delete"
		]
	};
	return {
		name: "Go",
		aliases: ["golang"],
		keywords: KEYWORDS,
		illegal: "</",
		contains: [
			hljs.C_LINE_COMMENT_MODE,
			hljs.C_BLOCK_COMMENT_MODE,
			{
				className: "string",
				variants: [
					hljs.QUOTE_STRING_MODE,
					hljs.APOS_STRING_MODE,
					{
						begin: "`",
						end: "`"
					}
				]
			},
			{
				className: "number",
				variants: [
					{
						match: /-?\b0[xX]\.[a-fA-F0-9](_?[a-fA-F0-9])*[pP][+-]?\d(_?\d)*i?/,
						relevance: 0
					},
					{
						match: /-?\b0[xX](_?[a-fA-F0-9])+((\.([a-fA-F0-9](_?[a-fA-F0-9])*)?)?[pP][+-]?\d(_?\d)*)?i?/,
						relevance: 0
					},
					{
						match: /-?\b0[oO](_?[0-7])*i?/,
						relevance: 0
					},
					{
						match: /-?\b0[bB](_?[01])*i?/,
						relevance: 0
					},
					{
						match: /-?\.\d(_?\d)*([eE][+-]?\d(_?\d)*)?i?/,
						relevance: 0
					},
					{
						match: /-?\b\d(_?\d)*(\.(\d(_?\d)*)?)?([eE][+-]?\d(_?\d)*)?i?/,
						relevance: 0
					}
				]
			},
			{ begin: /:=/ },
			{
				className: "function",
				beginKeywords: "func",
				end: "\\s*(\\{|$)",
				excludeEnd: true,
				contains: [hljs.TITLE_MODE, {
					className: "params",
					begin: /\(/,
					end: /\)/,
					endsParent: true,
					keywords: KEYWORDS,
					illegal: /["']/
				}]
			}
		]
	};
}
// node_modules/highlight.js/es/languages/handlebars.js
function handlebars(hljs) {
	const regex = hljs.regex;
	const BUILT_INS = {
		$pattern: /[\w.\/]+/,
		built_in: [
			"action",
			"bindattr",
			"collection",
			"component",
			"concat",
			"debugger",
			"each",
			"each-in",
			"get",
			"hash",
			"if",
			"in",
			"input",
			"link-to",
			"loc",
			"log",
			"lookup",
			"mut",
			"outlet",
			"partial",
			"query-params",
			"render",
			"template",
			"textarea",
			"unbound",
			"unless",
			"view",
			"with",
			"yield"
		]
	};
	const LITERALS = {
		$pattern: /[\w.\/]+/,
		literal: [
			"true",
			"false",
			"undefined",
			"null"
		]
	};
	const DOUBLE_QUOTED_ID_REGEX = /""|"[^"]+"/;
	const SINGLE_QUOTED_ID_REGEX = /''|'[^']+'/;
	const BRACKET_QUOTED_ID_REGEX = /\[\]|\[[^\]]+\]/;
	const PLAIN_ID_REGEX = /[^\s!"#%&'()*+,.\/;<=>@\[\\\]^`{|}~]+/;
	const PATH_DELIMITER_REGEX = /(\.|\/)/;
	const ANY_ID = regex.either(DOUBLE_QUOTED_ID_REGEX, SINGLE_QUOTED_ID_REGEX, BRACKET_QUOTED_ID_REGEX, PLAIN_ID_REGEX);
	const IDENTIFIER_REGEX = regex.concat(regex.optional(/\.|\.\/|\//), ANY_ID, regex.anyNumberOfTimes(regex.concat(PATH_DELIMITER_REGEX, ANY_ID)));
	const HASH_PARAM_REGEX = regex.concat("(", BRACKET_QUOTED_ID_REGEX, "|", PLAIN_ID_REGEX, ")(?==)");
	const HELPER_NAME_OR_PATH_EXPRESSION = { begin: IDENTIFIER_REGEX };
	const HELPER_PARAMETER = hljs.inherit(HELPER_NAME_OR_PATH_EXPRESSION, { keywords: LITERALS });
	const SUB_EXPRESSION = {
		begin: /\(/,
		end: /\)/
	};
	const HASH = {
		className: "attr",
		begin: HASH_PARAM_REGEX,
		relevance: 0,
		starts: {
			begin: /=/,
			end: /=/,
			starts: { contains: [
				hljs.NUMBER_MODE,
				hljs.QUOTE_STRING_MODE,
				hljs.APOS_STRING_MODE,
				HELPER_PARAMETER,
				SUB_EXPRESSION
			] }
		}
	};
	const HELPER_PARAMETERS = {
		contains: [
			hljs.NUMBER_MODE,
			hljs.QUOTE_STRING_MODE,
			hljs.APOS_STRING_MODE,
			{
				begin: /as\s+\|/,
				keywords: { keyword: "as" },
				end: /\|/,
				contains: [{ begin: /\w+/ }]
			},
			HASH,
			HELPER_PARAMETER,
			SUB_EXPRESSION
		],
		returnEnd: true
	};
	SUB_EXPRESSION.contains = [hljs.inherit(HELPER_NAME_OR_PATH_EXPRESSION, {
		className: "name",
		keywords: BUILT_INS,
		starts: hljs.inherit(HELPER_PARAMETERS, { end: /\)/ })
	})];
	const OPENING_BLOCK_MUSTACHE_CONTENTS = hljs.inherit(HELPER_NAME_OR_PATH_EXPRESSION, {
		keywords: BUILT_INS,
		className: "name",
		starts: hljs.inherit(HELPER_PARAMETERS, { end: /\}\}/ })
	});
	const CLOSING_BLOCK_MUSTACHE_CONTENTS = hljs.inherit(HELPER_NAME_OR_PATH_EXPRESSION, {
		keywords: BUILT_INS,
		className: "name"
	});
	const BASIC_MUSTACHE_CONTENTS = hljs.inherit(HELPER_NAME_OR_PATH_EXPRESSION, {
		className: "name",
		keywords: BUILT_INS,
		starts: hljs.inherit(HELPER_PARAMETERS, { end: /\}\}/ })
	});
	return {
		name: "Handlebars",
		aliases: [
			"hbs",
			"html.hbs",
			"html.handlebars",
			"htmlbars"
		],
		case_insensitive: true,
		subLanguage: "xml",
		contains: [
			{
				begin: /\\\{\{/,
				skip: true
			},
			{
				begin: /\\\\(?=\{\{)/,
				skip: true
			},
			hljs.COMMENT(/\{\{!--/, /--\}\}/),
			hljs.COMMENT(/\{\{!/, /\}\}/),
			{
				className: "template-tag",
				begin: /\{\{\{\{(?!\/)/,
				end: /\}\}\}\}/,
				contains: [OPENING_BLOCK_MUSTACHE_CONTENTS],
				starts: {
					end: /\{\{\{\{\//,
					returnEnd: true,
					subLanguage: "xml"
				}
			},
			{
				className: "template-tag",
				begin: /\{\{\{\{\//,
				end: /\}\}\}\}/,
				contains: [CLOSING_BLOCK_MUSTACHE_CONTENTS]
			},
			{
				className: "template-tag",
				begin: /\{\{#/,
				end: /\}\}/,
				contains: [OPENING_BLOCK_MUSTACHE_CONTENTS]
			},
			{
				className: "template-tag",
				begin: /\{\{(?=else\}\})/,
				end: /\}\}/,
				keywords: "else"
			},
			{
				className: "template-tag",
				begin: /\{\{(?=else if)/,
				end: /\}\}/,
				keywords: "else if"
			},
			{
				className: "template-tag",
				begin: /\{\{\//,
				end: /\}\}/,
				contains: [CLOSING_BLOCK_MUSTACHE_CONTENTS]
			},
			{
				className: "template-variable",
				begin: /\{\{\{/,
				end: /\}\}\}/,
				contains: [BASIC_MUSTACHE_CONTENTS]
			},
			{
				className: "template-variable",
				begin: /\{\{/,
				end: /\}\}/,
				contains: [BASIC_MUSTACHE_CONTENTS]
			}
		]
	};
}
// node_modules/highlight.js/es/languages/java.js
var decimalDigits$1 = "[0-9](_*[0-9])*";
var frac$1 = `\\.(${decimalDigits$1})`;
var hexDigits$1 = "[0-9a-fA-F](_*[0-9a-fA-F])*";
var NUMERIC$1 = {
	className: "number",
	variants: [
		{ begin: `(\\b(${decimalDigits$1})((${frac$1})|\\.)?|(${frac$1}))[eE][+-]?(${decimalDigits$1})[fFdD]?\\b` },
		{ begin: `\\b(${decimalDigits$1})((${frac$1})[fFdD]?\\b|\\.([fFdD]\\b)?)` },
		{ begin: `(${frac$1})[fFdD]?\\b` },
		{ begin: `\\b(${decimalDigits$1})[fFdD]\\b` },
		{ begin: `\\b0[xX]((${hexDigits$1})\\.?|(${hexDigits$1})?\\.(${hexDigits$1}))[pP][+-]?(${decimalDigits$1})[fFdD]?\\b` },
		{ begin: "\\b(0|[1-9](_*[0-9])*)[lL]?\\b" },
		{ begin: `\\b0[xX](${hexDigits$1})[lL]?\\b` },
		{ begin: "\\b0(_*[0-7])*[lL]?\\b" },
		{ begin: "\\b0[bB][01](_*[01])*[lL]?\\b" }
	],
	relevance: 0
};
function recurRegex(re, substitution, depth) {
	if (depth === -1) return "";
	return re.replace(substitution, (_) => {
		return recurRegex(re, substitution, depth - 1);
	});
}
function java(hljs) {
	const regex = hljs.regex;
	const JAVA_IDENT_RE = "[À-ʸa-zA-Z_$][À-ʸa-zA-Z_$0-9]*";
	const ARRAY_BRACKETS_OPTIONAL_RE = "(?:(?:\\s*\\[\\s*])+)?";
	const TYPE_ARG_RE = "(?:\\?(?:\\s+(?:extends|super)\\s+[À-ʸa-zA-Z_$][À-ʸa-zA-Z_$0-9]*<@@@>(?:(?:\\s*\\[\\s*])+)?)?|" + (JAVA_IDENT_RE + "<@@@>" + ARRAY_BRACKETS_OPTIONAL_RE) + ")";
	const TYPE_ARGS_OPTIONAL_RE = recurRegex("(?:\\s*<\\s*" + TYPE_ARG_RE + "(?:\\s*,\\s*" + TYPE_ARG_RE + ")*\\s*>)?", /<@@@>/g, 2);
	const KEYWORDS = {
		keyword: [
			"synchronized",
			"abstract",
			"private",
			"var",
			"static",
			"if",
			"const ",
			"for",
			"while",
			"strictfp",
			"finally",
			"protected",
			"import",
			"native",
			"final",
			"void",
			"enum",
			"else",
			"break",
			"transient",
			"catch",
			"instanceof",
			"volatile",
			"case",
			"assert",
			"package",
			"default",
			"public",
			"try",
			"switch",
			"continue",
			"throws",
			"protected",
			"public",
			"private",
			"module",
			"requires",
			"exports",
			"do",
			"sealed",
			"yield",
			"permits",
			"goto",
			"when"
		],
		literal: [
			"false",
			"true",
			"null"
		],
		type: [
			"char",
			"boolean",
			"long",
			"float",
			"int",
			"byte",
			"short",
			"double"
		],
		built_in: ["super", "this"]
	};
	const ANNOTATION = {
		className: "meta",
		begin: "@" + JAVA_IDENT_RE,
		contains: [{
			begin: /\(/,
			end: /\)/,
			contains: ["self"]
		}]
	};
	const PARAMS = {
		className: "params",
		begin: /\(/,
		end: /\)/,
		keywords: KEYWORDS,
		relevance: 0,
		contains: [hljs.C_BLOCK_COMMENT_MODE],
		endsParent: true
	};
	return {
		name: "Java",
		aliases: ["jsp"],
		keywords: KEYWORDS,
		illegal: /<\/|#/,
		contains: [
			hljs.COMMENT("/\\*\\*", "\\*/", {
				relevance: 0,
				contains: [{
					begin: /\w+@/,
					relevance: 0
				}, {
					className: "doctag",
					begin: "@[A-Za-z]+"
				}]
			}),
			{
				begin: /import java\.[a-z]+\./,
				keywords: "import",
				relevance: 2
			},
			hljs.C_LINE_COMMENT_MODE,
			hljs.C_BLOCK_COMMENT_MODE,
			{
				begin: /"""/,
				end: /"""/,
				className: "string",
				contains: [hljs.BACKSLASH_ESCAPE]
			},
			hljs.APOS_STRING_MODE,
			hljs.QUOTE_STRING_MODE,
			{
				match: [
					/\b(?:class|interface|enum|extends|implements|new)/,
					/\s+/,
					JAVA_IDENT_RE
				],
				className: {
					1: "keyword",
					3: "title.class"
				}
			},
			{
				match: /non-sealed/,
				scope: "keyword"
			},
			{
				beginKeywords: "new throw return else yield assert",
				relevance: 0
			},
			{
				begin: [
					JAVA_IDENT_RE,
					regex.concat(TYPE_ARGS_OPTIONAL_RE, ARRAY_BRACKETS_OPTIONAL_RE, /\s+/),
					JAVA_IDENT_RE,
					ARRAY_BRACKETS_OPTIONAL_RE,
					/\s*/,
					/=(?!=)/
				],
				className: {
					1: "type",
					3: "variable",
					6: "operator"
				}
			},
			{
				begin: [
					/record/,
					/\s+/,
					JAVA_IDENT_RE
				],
				className: {
					1: "keyword",
					3: "title.class"
				},
				contains: [
					PARAMS,
					hljs.C_LINE_COMMENT_MODE,
					hljs.C_BLOCK_COMMENT_MODE
				]
			},
			{
				begin: [
					JAVA_IDENT_RE,
					regex.concat(TYPE_ARGS_OPTIONAL_RE, ARRAY_BRACKETS_OPTIONAL_RE, /\s+/),
					JAVA_IDENT_RE,
					/\s*(?=\()/
				],
				className: {
					1: "type",
					3: "title.function"
				},
				keywords: KEYWORDS,
				contains: [
					{
						className: "params",
						begin: /\(/,
						end: /\)/,
						keywords: KEYWORDS,
						relevance: 0,
						contains: [
							ANNOTATION,
							hljs.APOS_STRING_MODE,
							hljs.QUOTE_STRING_MODE,
							NUMERIC$1,
							hljs.C_BLOCK_COMMENT_MODE
						]
					},
					hljs.C_LINE_COMMENT_MODE,
					hljs.C_BLOCK_COMMENT_MODE
				]
			},
			NUMERIC$1,
			ANNOTATION
		]
	};
}
// node_modules/highlight.js/es/languages/javascript.js
const IDENT_RE$2 = "[A-Za-z$_][0-9A-Za-z$_]*";
const KEYWORDS$2 = [
	"as",
	"in",
	"of",
	"if",
	"for",
	"while",
	"finally",
	"var",
	"new",
	"function",
	"do",
	"return",
	"void",
	"else",
	"break",
	"catch",
	"instanceof",
	"with",
	"throw",
	"case",
	"default",
	"try",
	"switch",
	"continue",
	"typeof",
	"delete",
	"let",
	"yield",
	"const",
	"class",
	"debugger",
	"async",
	"await",
	"static",
	"import",
	"from",
	"export",
	"extends",
	"using"
];
const LITERALS$1 = [
	"true",
	"false",
	"null",
	"undefined",
	"NaN",
	"Infinity"
];
const TYPES$1 = [
	"Object",
	"Function",
	"Boolean",
	"Symbol",
	"Math",
	"Date",
	"Number",
	"BigInt",
	"String",
	"RegExp",
	"Array",
	"Float32Array",
	"Float64Array",
	"Int8Array",
	"Uint8Array",
	"Uint8ClampedArray",
	"Int16Array",
	"Int32Array",
	"Uint16Array",
	"Uint32Array",
	"BigInt64Array",
	"BigUint64Array",
	"Set",
	"Map",
	"WeakSet",
	"WeakMap",
	"ArrayBuffer",
	"SharedArrayBuffer",
	"Atomics",
	"DataView",
	"JSON",
	"Promise",
	"Generator",
	"GeneratorFunction",
	"AsyncFunction",
	"Reflect",
	"Proxy",
	"Intl",
	"WebAssembly"
];
const ERROR_TYPES$1 = [
	"Error",
	"EvalError",
	"InternalError",
	"RangeError",
	"ReferenceError",
	"SyntaxError",
	"TypeError",
	"URIError"
];
const BUILT_IN_GLOBALS$1 = [
	"setInterval",
	"setTimeout",
	"clearInterval",
	"clearTimeout",
	"require",
	"exports",
	"eval",
	"isFinite",
	"isNaN",
	"parseFloat",
	"parseInt",
	"decodeURI",
	"decodeURIComponent",
	"encodeURI",
	"encodeURIComponent",
	"escape",
	"unescape"
];
const BUILT_IN_VARIABLES$1 = [
	"arguments",
	"this",
	"super",
	"console",
	"window",
	"document",
	"localStorage",
	"sessionStorage",
	"module",
	"self",
	"global"
];
const BUILT_INS$1 = [].concat(BUILT_IN_GLOBALS$1, TYPES$1, ERROR_TYPES$1);
function javascript$1(hljs) {
	const regex = hljs.regex;
	const hasClosingTag = (match, { after }) => {
		const tag = "</" + match[0].slice(1);
		return match.input.indexOf(tag, after) !== -1;
	};
	const IDENT_RE$1 = IDENT_RE$2;
	const FRAGMENT = {
		begin: "<>",
		end: "</>"
	};
	const XML_SELF_CLOSING = /<[A-Za-z0-9\\._:-]+\s*\/>/;
	const XML_TAG = {
		begin: /<[A-Za-z0-9\\._:-]+/,
		end: /\/[A-Za-z0-9\\._:-]+>|\/>/,
		isTrulyOpeningTag: (match, response) => {
			const afterMatchIndex = match[0].length + match.index;
			const nextChar = match.input[afterMatchIndex];
			if (nextChar === "<" || nextChar === ",") {
				response.ignoreMatch();
				return;
			}
			if (nextChar === ">") {
				if (!hasClosingTag(match, { after: afterMatchIndex })) response.ignoreMatch();
			}
			let m;
			const afterMatch = match.input.substring(afterMatchIndex);
			if (m = afterMatch.match(/^\s*=/)) {
				response.ignoreMatch();
				return;
			}
			if (m = afterMatch.match(/^\s+extends\s+/)) {
				if (m.index === 0) {
					response.ignoreMatch();
					return;
				}
			}
		}
	};
	const KEYWORDS$1 = {
		$pattern: IDENT_RE$2,
		keyword: KEYWORDS$2,
		literal: LITERALS$1,
		built_in: BUILT_INS$1,
		"variable.language": BUILT_IN_VARIABLES$1
	};
	const decimalDigits = "[0-9](_?[0-9])*";
	const frac = `\\.(${decimalDigits})`;
	const decimalInteger = `0|[1-9](_?[0-9])*|0[0-7]*[89][0-9]*`;
	const NUMBER = {
		className: "number",
		variants: [
			{ begin: `(\\b(${decimalInteger})((${frac})|\\.)?|(${frac}))[eE][+-]?(${decimalDigits})\\b` },
			{ begin: `\\b(${decimalInteger})\\b((${frac})\\b|\\.)?|(${frac})\\b` },
			{ begin: `\\b(0|[1-9](_?[0-9])*)n\\b` },
			{ begin: "\\b0[xX][0-9a-fA-F](_?[0-9a-fA-F])*n?\\b" },
			{ begin: "\\b0[bB][0-1](_?[0-1])*n?\\b" },
			{ begin: "\\b0[oO][0-7](_?[0-7])*n?\\b" },
			{ begin: "\\b0[0-7]+n?\\b" }
		],
		relevance: 0
	};
	const SUBST = {
		className: "subst",
		begin: "\\$\\{",
		end: "\\}",
		keywords: KEYWORDS$1,
		contains: []
	};
	const HTML_TEMPLATE = {
		begin: ".?html`",
		end: "",
		starts: {
			end: "`",
			returnEnd: false,
			contains: [hljs.BACKSLASH_ESCAPE, SUBST],
			subLanguage: "xml"
		}
	};
	const CSS_TEMPLATE = {
		begin: ".?css`",
		end: "",
		starts: {
			end: "`",
			returnEnd: false,
			contains: [hljs.BACKSLASH_ESCAPE, SUBST],
			subLanguage: "css"
		}
	};
	const GRAPHQL_TEMPLATE = {
		begin: ".?gql`",
		end: "",
		starts: {
			end: "`",
			returnEnd: false,
			contains: [hljs.BACKSLASH_ESCAPE, SUBST],
			subLanguage: "graphql"
		}
	};
	const TEMPLATE_STRING = {
		className: "string",
		begin: "`",
		end: "`",
		contains: [hljs.BACKSLASH_ESCAPE, SUBST]
	};
	const COMMENT = {
		className: "comment",
		variants: [
			hljs.COMMENT(/\/\*\*(?!\/)/, "\\*/", {
				relevance: 0,
				contains: [{
					begin: "(?=@[A-Za-z]+)",
					relevance: 0,
					contains: [
						{
							className: "doctag",
							begin: "@[A-Za-z]+"
						},
						{
							className: "type",
							begin: "\\{",
							end: "\\}",
							excludeEnd: true,
							excludeBegin: true,
							relevance: 0
						},
						{
							className: "variable",
							begin: IDENT_RE$1 + "(?=\\s*(-)|$)",
							endsParent: true,
							relevance: 0
						},
						{
							begin: /(?=[^\n])\s/,
							relevance: 0
						}
					]
				}]
			}),
			hljs.C_BLOCK_COMMENT_MODE,
			hljs.C_LINE_COMMENT_MODE
		]
	};
	const SUBST_INTERNALS = [
		hljs.APOS_STRING_MODE,
		hljs.QUOTE_STRING_MODE,
		HTML_TEMPLATE,
		CSS_TEMPLATE,
		GRAPHQL_TEMPLATE,
		TEMPLATE_STRING,
		{ match: /\$\d+/ },
		NUMBER
	];
	SUBST.contains = SUBST_INTERNALS.concat({
		begin: /\{/,
		end: /\}/,
		keywords: KEYWORDS$1,
		contains: ["self"].concat(SUBST_INTERNALS)
	});
	const SUBST_AND_COMMENTS = [].concat(COMMENT, SUBST.contains);
	const PARAMS_CONTAINS = SUBST_AND_COMMENTS.concat([{
		begin: /(\s*)\(/,
		end: /\)/,
		keywords: KEYWORDS$1,
		contains: ["self"].concat(SUBST_AND_COMMENTS)
	}]);
	const PARAMS = {
		className: "params",
		begin: /(\s*)\(/,
		end: /\)/,
		excludeBegin: true,
		excludeEnd: true,
		keywords: KEYWORDS$1,
		contains: PARAMS_CONTAINS
	};
	const CLASS_OR_EXTENDS = { variants: [{
		match: [
			/class/,
			/\s+/,
			IDENT_RE$1,
			/\s+/,
			/extends/,
			/\s+/,
			regex.concat(IDENT_RE$1, "(", regex.concat(/\./, IDENT_RE$1), ")*")
		],
		scope: {
			1: "keyword",
			3: "title.class",
			5: "keyword",
			7: "title.class.inherited"
		}
	}, {
		match: [
			/class/,
			/\s+/,
			IDENT_RE$1
		],
		scope: {
			1: "keyword",
			3: "title.class"
		}
	}] };
	const CLASS_REFERENCE = {
		relevance: 0,
		match: regex.either(/\bJSON/, /\b[A-Z][a-z]+([A-Z][a-z]*|\d)*/, /\b[A-Z]{2,}([A-Z][a-z]+|\d)+([A-Z][a-z]*)*/, /\b[A-Z]{2,}[a-z]+([A-Z][a-z]+|\d)*([A-Z][a-z]*)*/),
		className: "title.class",
		keywords: { _: [...TYPES$1, ...ERROR_TYPES$1] }
	};
	const USE_STRICT = {
		label: "use_strict",
		className: "meta",
		relevance: 10,
		begin: /^\s*['"]use (strict|asm)['"]/
	};
	const FUNCTION_DEFINITION = {
		variants: [{ match: [
			/function/,
			/\s+/,
			IDENT_RE$1,
			/(?=\s*\()/
		] }, { match: [/function/, /\s*(?=\()/] }],
		className: {
			1: "keyword",
			3: "title.function"
		},
		label: "func.def",
		contains: [PARAMS],
		illegal: /%/
	};
	const UPPER_CASE_CONSTANT = {
		relevance: 0,
		match: /\b[A-Z][A-Z_0-9]+\b/,
		className: "variable.constant"
	};
	function noneOf(list) {
		return regex.concat("(?!", list.join("|"), ")");
	}
	const FUNCTION_CALL = {
		match: regex.concat(/\b/, noneOf([
			...BUILT_IN_GLOBALS$1,
			"super",
			"import",
			"await"
		].map((x) => `${x}\\s*\\(`)), IDENT_RE$1, regex.lookahead(/\s*\(/)),
		className: "title.function",
		relevance: 0
	};
	const PROPERTY_ACCESS = {
		begin: regex.concat(/\./, regex.lookahead(regex.concat(IDENT_RE$1, /(?![0-9A-Za-z$_(])/))),
		end: IDENT_RE$1,
		excludeBegin: true,
		keywords: "prototype",
		className: "property",
		relevance: 0
	};
	const GETTER_OR_SETTER = {
		match: [
			/get|set/,
			/\s+/,
			IDENT_RE$1,
			/(?=\()/
		],
		className: {
			1: "keyword",
			3: "title.function"
		},
		contains: [{ begin: /\(\)/ }, PARAMS]
	};
	const FUNC_LEAD_IN_RE = "(\\([^()]*(\\([^()]*(\\([^()]*\\)[^()]*)*\\)[^()]*)*\\)|" + hljs.UNDERSCORE_IDENT_RE + ")\\s*=>";
	const FUNCTION_VARIABLE = {
		match: [
			/const|var|let/,
			/\s+/,
			IDENT_RE$1,
			/\s*/,
			/=\s*/,
			/(async\s*)?/,
			regex.lookahead(FUNC_LEAD_IN_RE)
		],
		keywords: "async",
		className: {
			1: "keyword",
			3: "title.function"
		},
		contains: [PARAMS]
	};
	return {
		name: "JavaScript",
		aliases: [
			"js",
			"jsx",
			"mjs",
			"cjs"
		],
		keywords: KEYWORDS$1,
		exports: {
			PARAMS_CONTAINS,
			CLASS_REFERENCE
		},
		illegal: /#(?![$_A-Za-z])/,
		contains: [
			hljs.SHEBANG({
				label: "shebang",
				binary: "node",
				relevance: 5
			}),
			USE_STRICT,
			hljs.APOS_STRING_MODE,
			hljs.QUOTE_STRING_MODE,
			HTML_TEMPLATE,
			CSS_TEMPLATE,
			GRAPHQL_TEMPLATE,
			TEMPLATE_STRING,
			COMMENT,
			{ match: /\$\d+/ },
			NUMBER,
			CLASS_REFERENCE,
			{
				scope: "attr",
				match: IDENT_RE$1 + regex.lookahead(":"),
				relevance: 0
			},
			FUNCTION_VARIABLE,
			{
				begin: "(" + hljs.RE_STARTERS_RE + "|\\b(case|return|throw)\\b)\\s*",
				keywords: "return throw case",
				relevance: 0,
				contains: [
					COMMENT,
					hljs.REGEXP_MODE,
					{
						className: "function",
						begin: FUNC_LEAD_IN_RE,
						returnBegin: true,
						end: "\\s*=>",
						contains: [{
							className: "params",
							variants: [
								{
									begin: hljs.UNDERSCORE_IDENT_RE,
									relevance: 0
								},
								{
									className: null,
									begin: /\(\s*\)/,
									skip: true
								},
								{
									begin: /(\s*)\(/,
									end: /\)/,
									excludeBegin: true,
									excludeEnd: true,
									keywords: KEYWORDS$1,
									contains: PARAMS_CONTAINS
								}
							]
						}]
					},
					{
						begin: /,/,
						relevance: 0
					},
					{
						match: /\s+/,
						relevance: 0
					},
					{
						variants: [
							{
								begin: FRAGMENT.begin,
								end: FRAGMENT.end
							},
							{ match: XML_SELF_CLOSING },
							{
								begin: XML_TAG.begin,
								"on:begin": XML_TAG.isTrulyOpeningTag,
								end: XML_TAG.end
							}
						],
						subLanguage: "xml",
						contains: [{
							begin: XML_TAG.begin,
							end: XML_TAG.end,
							skip: true,
							contains: ["self"]
						}]
					}
				]
			},
			FUNCTION_DEFINITION,
			{ beginKeywords: "while if switch catch for" },
			{
				begin: "\\b(?!function)" + hljs.UNDERSCORE_IDENT_RE + "\\([^()]*(\\([^()]*(\\([^()]*\\)[^()]*)*\\)[^()]*)*\\)\\s*\\{",
				returnBegin: true,
				label: "func.def",
				contains: [PARAMS, hljs.inherit(hljs.TITLE_MODE, {
					begin: IDENT_RE$1,
					className: "title.function"
				})]
			},
			{
				match: /\.\.\./,
				relevance: 0
			},
			PROPERTY_ACCESS,
			{
				match: "\\$" + IDENT_RE$1,
				relevance: 0
			},
			{
				match: [/\bconstructor(?=\s*\()/],
				className: { 1: "title.function" },
				contains: [PARAMS]
			},
			FUNCTION_CALL,
			UPPER_CASE_CONSTANT,
			CLASS_OR_EXTENDS,
			GETTER_OR_SETTER,
			{ match: /\$[(.]/ }
		]
	};
}
// node_modules/highlight.js/es/languages/json.js
const EXTENDED_NUMBER_MODE = {
	scope: "number",
	match: "([-+]?)(\\b0[xX][a-fA-F0-9]+|(\\b\\d+(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d+)?)|NaN|[-+]?Infinity",
	relevance: 0
};
function json(hljs) {
	const ATTRIBUTE = {
		className: "attr",
		begin: /(("(\\.|[^\\"\r\n])*")|('(\\.|[^\\'\r\n])*'))(?=\s*:)/,
		relevance: 1.01
	};
	const PUNCTUATION = {
		match: /[{}[\],:]/,
		className: "punctuation",
		relevance: 0
	};
	const LITERALS = [
		"true",
		"false",
		"null"
	];
	const LITERALS_MODE = {
		scope: "literal",
		beginKeywords: LITERALS.join(" ")
	};
	return {
		name: "JSON",
		aliases: ["jsonc", "json5"],
		keywords: { literal: LITERALS },
		contains: [
			ATTRIBUTE,
			PUNCTUATION,
			hljs.APOS_STRING_MODE,
			hljs.QUOTE_STRING_MODE,
			LITERALS_MODE,
			EXTENDED_NUMBER_MODE,
			hljs.C_LINE_COMMENT_MODE,
			hljs.C_BLOCK_COMMENT_MODE
		],
		illegal: "\\S"
	};
}
// node_modules/highlight.js/es/languages/kotlin.js
var decimalDigits = "[0-9](_*[0-9])*";
var frac = `\\.(${decimalDigits})`;
var hexDigits = "[0-9a-fA-F](_*[0-9a-fA-F])*";
var NUMERIC = {
	className: "number",
	variants: [
		{ begin: `(\\b(${decimalDigits})((${frac})|\\.)?|(${frac}))[eE][+-]?(${decimalDigits})[fFdD]?\\b` },
		{ begin: `\\b(${decimalDigits})((${frac})[fFdD]?\\b|\\.([fFdD]\\b)?)` },
		{ begin: `(${frac})[fFdD]?\\b` },
		{ begin: `\\b(${decimalDigits})[fFdD]\\b` },
		{ begin: `\\b0[xX]((${hexDigits})\\.?|(${hexDigits})?\\.(${hexDigits}))[pP][+-]?(${decimalDigits})[fFdD]?\\b` },
		{ begin: "\\b(0|[1-9](_*[0-9])*)[lL]?\\b" },
		{ begin: `\\b0[xX](${hexDigits})[lL]?\\b` },
		{ begin: "\\b0(_*[0-7])*[lL]?\\b" },
		{ begin: "\\b0[bB][01](_*[01])*[lL]?\\b" }
	],
	relevance: 0
};
function kotlin(hljs) {
	const KEYWORDS = {
		keyword: "abstract as val var vararg get set class object open private protected public noinline crossinline dynamic final enum if else do while for when throw try catch finally import package is in fun override companion reified inline lateinit init interface annotation data sealed internal infix operator out by constructor super tailrec where const inner suspend typealias external expect actual",
		built_in: "Byte Short Char Int Long Boolean Float Double Void Unit Nothing",
		literal: "true false null"
	};
	const KEYWORDS_WITH_LABEL = {
		className: "keyword",
		begin: /\b(break|continue|return|this)\b/,
		starts: { contains: [{
			className: "symbol",
			begin: /@\w+/
		}] }
	};
	const LABEL = {
		className: "symbol",
		begin: hljs.UNDERSCORE_IDENT_RE + "@"
	};
	const SUBST = {
		className: "subst",
		begin: /\$\{/,
		end: /\}/,
		contains: [hljs.C_NUMBER_MODE]
	};
	const VARIABLE = {
		className: "variable",
		begin: "\\$" + hljs.UNDERSCORE_IDENT_RE
	};
	const STRING = {
		className: "string",
		variants: [
			{
				begin: "\"\"\"",
				end: "\"\"\"(?=[^\"])",
				contains: [VARIABLE, SUBST]
			},
			{
				begin: "'",
				end: "'",
				illegal: /\n/,
				contains: [hljs.BACKSLASH_ESCAPE]
			},
			{
				begin: "\"",
				end: "\"",
				illegal: /\n/,
				contains: [
					hljs.BACKSLASH_ESCAPE,
					VARIABLE,
					SUBST
				]
			}
		]
	};
	SUBST.contains.push(STRING);
	const ANNOTATION_USE_SITE = {
		className: "meta",
		begin: "@(?:file|property|field|get|set|receiver|param|setparam|delegate)\\s*:(?:\\s*" + hljs.UNDERSCORE_IDENT_RE + ")?"
	};
	const ANNOTATION = {
		className: "meta",
		begin: "@" + hljs.UNDERSCORE_IDENT_RE,
		contains: [{
			begin: /\(/,
			end: /\)/,
			contains: [hljs.inherit(STRING, { className: "string" }), "self"]
		}]
	};
	const KOTLIN_NUMBER_MODE = NUMERIC;
	const KOTLIN_NESTED_COMMENT = hljs.COMMENT("/\\*", "\\*/", { contains: [hljs.C_BLOCK_COMMENT_MODE] });
	const KOTLIN_PAREN_TYPE = { variants: [{
		className: "type",
		begin: hljs.UNDERSCORE_IDENT_RE
	}, {
		begin: /\(/,
		end: /\)/,
		contains: []
	}] };
	const KOTLIN_PAREN_TYPE2 = KOTLIN_PAREN_TYPE;
	KOTLIN_PAREN_TYPE2.variants[1].contains = [KOTLIN_PAREN_TYPE];
	KOTLIN_PAREN_TYPE.variants[1].contains = [KOTLIN_PAREN_TYPE2];
	return {
		name: "Kotlin",
		aliases: [
			"kt",
			"kts",
			"ktm",
			"ktx"
		],
		keywords: KEYWORDS,
		contains: [
			hljs.COMMENT("/\\*\\*", "\\*/", {
				relevance: 0,
				contains: [{
					className: "doctag",
					begin: "@[A-Za-z]+"
				}]
			}),
			hljs.C_LINE_COMMENT_MODE,
			KOTLIN_NESTED_COMMENT,
			KEYWORDS_WITH_LABEL,
			LABEL,
			ANNOTATION_USE_SITE,
			ANNOTATION,
			{
				className: "function",
				beginKeywords: "fun",
				end: "[(]|$",
				returnBegin: true,
				excludeEnd: true,
				keywords: KEYWORDS,
				relevance: 5,
				contains: [
					{
						begin: hljs.UNDERSCORE_IDENT_RE + "\\s*\\(",
						returnBegin: true,
						relevance: 0,
						contains: [hljs.UNDERSCORE_TITLE_MODE]
					},
					{
						className: "type",
						begin: /</,
						end: />/,
						keywords: "reified",
						relevance: 0
					},
					{
						className: "params",
						begin: /\(/,
						end: /\)/,
						endsParent: true,
						keywords: KEYWORDS,
						relevance: 0,
						contains: [
							{
								begin: /:/,
								end: /[=,\/]/,
								endsWithParent: true,
								contains: [
									KOTLIN_PAREN_TYPE,
									hljs.C_LINE_COMMENT_MODE,
									KOTLIN_NESTED_COMMENT
								],
								relevance: 0
							},
							hljs.C_LINE_COMMENT_MODE,
							KOTLIN_NESTED_COMMENT,
							ANNOTATION_USE_SITE,
							ANNOTATION,
							STRING,
							hljs.C_NUMBER_MODE
						]
					},
					KOTLIN_NESTED_COMMENT
				]
			},
			{
				begin: [
					/class|interface|trait/,
					/\s+/,
					hljs.UNDERSCORE_IDENT_RE
				],
				beginScope: { 3: "title.class" },
				keywords: "class interface trait",
				end: /[:\{(]|$/,
				excludeEnd: true,
				illegal: "extends implements",
				contains: [
					{ beginKeywords: "public protected internal private constructor" },
					hljs.UNDERSCORE_TITLE_MODE,
					{
						className: "type",
						begin: /</,
						end: />/,
						excludeBegin: true,
						excludeEnd: true,
						relevance: 0
					},
					{
						className: "type",
						begin: /[,:]\s*/,
						end: /[<\(,){\s]|$/,
						excludeBegin: true,
						returnEnd: true
					},
					ANNOTATION_USE_SITE,
					ANNOTATION
				]
			},
			STRING,
			{
				className: "meta",
				begin: "^#!/usr/bin/env",
				end: "$",
				illegal: "\n"
			},
			KOTLIN_NUMBER_MODE
		]
	};
}
// node_modules/highlight.js/es/languages/less.js
const MODES$2 = (hljs) => {
	return {
		IMPORTANT: {
			scope: "meta",
			begin: "!important"
		},
		BLOCK_COMMENT: hljs.C_BLOCK_COMMENT_MODE,
		HEXCOLOR: {
			scope: "number",
			begin: /#(([0-9a-fA-F]{3,4})|(([0-9a-fA-F]{2}){3,4}))\b/
		},
		UNICODE_RANGE: {
			scope: "number",
			begin: /\b[Uu]\+[0-9A-Fa-f][0-9A-Fa-f?]{0,5}(-[0-9A-Fa-f][0-9A-Fa-f]{0,5})?/
		},
		FUNCTION_DISPATCH: {
			className: "built_in",
			begin: /[\w-]+(?=\()/
		},
		ATTRIBUTE_SELECTOR_MODE: {
			scope: "selector-attr",
			begin: /\[/,
			end: /\]/,
			illegal: "$",
			contains: [hljs.APOS_STRING_MODE, hljs.QUOTE_STRING_MODE]
		},
		CSS_NUMBER_MODE: {
			scope: "number",
			begin: hljs.NUMBER_RE + "(%|em|ex|ch|rem|vw|vh|vmin|vmax|cm|mm|in|pt|pc|px|deg|grad|rad|turn|s|ms|Hz|kHz|dpi|dpcm|dppx)?",
			relevance: 0
		},
		CSS_VARIABLE: {
			className: "attr",
			begin: /--[A-Za-z_][A-Za-z0-9_-]*/
		}
	};
};
const HTML_TAGS$2 = [
	"a",
	"abbr",
	"address",
	"article",
	"aside",
	"audio",
	"b",
	"blockquote",
	"body",
	"button",
	"canvas",
	"caption",
	"cite",
	"code",
	"dd",
	"del",
	"details",
	"dfn",
	"div",
	"dl",
	"dt",
	"em",
	"fieldset",
	"figcaption",
	"figure",
	"footer",
	"form",
	"h1",
	"h2",
	"h3",
	"h4",
	"h5",
	"h6",
	"header",
	"hgroup",
	"html",
	"i",
	"iframe",
	"img",
	"input",
	"ins",
	"kbd",
	"label",
	"legend",
	"li",
	"main",
	"mark",
	"menu",
	"nav",
	"object",
	"ol",
	"optgroup",
	"option",
	"p",
	"picture",
	"q",
	"quote",
	"samp",
	"section",
	"select",
	"source",
	"span",
	"strong",
	"summary",
	"sup",
	"table",
	"tbody",
	"td",
	"textarea",
	"tfoot",
	"th",
	"thead",
	"time",
	"tr",
	"ul",
	"var",
	"video"
];
const SVG_TAGS$2 = [
	"defs",
	"g",
	"marker",
	"mask",
	"pattern",
	"svg",
	"switch",
	"symbol",
	"feBlend",
	"feColorMatrix",
	"feComponentTransfer",
	"feComposite",
	"feConvolveMatrix",
	"feDiffuseLighting",
	"feDisplacementMap",
	"feFlood",
	"feGaussianBlur",
	"feImage",
	"feMerge",
	"feMorphology",
	"feOffset",
	"feSpecularLighting",
	"feTile",
	"feTurbulence",
	"linearGradient",
	"radialGradient",
	"stop",
	"circle",
	"ellipse",
	"image",
	"line",
	"path",
	"polygon",
	"polyline",
	"rect",
	"text",
	"use",
	"textPath",
	"tspan",
	"foreignObject",
	"clipPath"
];
const TAGS$2 = [...HTML_TAGS$2, ...SVG_TAGS$2];
const MEDIA_FEATURES$2 = [
	"any-hover",
	"any-pointer",
	"aspect-ratio",
	"color",
	"color-gamut",
	"color-index",
	"device-aspect-ratio",
	"device-height",
	"device-width",
	"display-mode",
	"forced-colors",
	"grid",
	"height",
	"hover",
	"inverted-colors",
	"monochrome",
	"orientation",
	"overflow-block",
	"overflow-inline",
	"pointer",
	"prefers-color-scheme",
	"prefers-contrast",
	"prefers-reduced-motion",
	"prefers-reduced-transparency",
	"resolution",
	"scan",
	"scripting",
	"update",
	"width",
	"min-width",
	"max-width",
	"min-height",
	"max-height"
].sort().reverse();
const PSEUDO_CLASSES$1 = [
	"active",
	"any-link",
	"blank",
	"checked",
	"current",
	"default",
	"defined",
	"dir",
	"disabled",
	"drop",
	"empty",
	"enabled",
	"first",
	"first-child",
	"first-of-type",
	"fullscreen",
	"future",
	"focus",
	"focus-visible",
	"focus-within",
	"has",
	"host",
	"host-context",
	"hover",
	"indeterminate",
	"in-range",
	"invalid",
	"is",
	"lang",
	"last-child",
	"last-of-type",
	"left",
	"link",
	"local-link",
	"not",
	"nth-child",
	"nth-col",
	"nth-last-child",
	"nth-last-col",
	"nth-last-of-type",
	"nth-of-type",
	"only-child",
	"only-of-type",
	"optional",
	"out-of-range",
	"past",
	"placeholder-shown",
	"read-only",
	"read-write",
	"required",
	"right",
	"root",
	"scope",
	"target",
	"target-within",
	"user-invalid",
	"valid",
	"visited",
	"where"
].sort().reverse();
const PSEUDO_ELEMENTS$1 = [
	"after",
	"backdrop",
	"before",
	"cue",
	"cue-region",
	"first-letter",
	"first-line",
	"grammar-error",
	"marker",
	"part",
	"placeholder",
	"selection",
	"slotted",
	"spelling-error"
].sort().reverse();
const ATTRIBUTES$2 = [
	"accent-color",
	"align-content",
	"align-items",
	"align-self",
	"alignment-baseline",
	"all",
	"anchor-name",
	"animation",
	"animation-composition",
	"animation-delay",
	"animation-direction",
	"animation-duration",
	"animation-fill-mode",
	"animation-iteration-count",
	"animation-name",
	"animation-play-state",
	"animation-range",
	"animation-range-end",
	"animation-range-start",
	"animation-timeline",
	"animation-timing-function",
	"appearance",
	"aspect-ratio",
	"backdrop-filter",
	"backface-visibility",
	"background",
	"background-attachment",
	"background-blend-mode",
	"background-clip",
	"background-color",
	"background-image",
	"background-origin",
	"background-position",
	"background-position-x",
	"background-position-y",
	"background-repeat",
	"background-size",
	"baseline-shift",
	"block-size",
	"border",
	"border-block",
	"border-block-color",
	"border-block-end",
	"border-block-end-color",
	"border-block-end-style",
	"border-block-end-width",
	"border-block-start",
	"border-block-start-color",
	"border-block-start-style",
	"border-block-start-width",
	"border-block-style",
	"border-block-width",
	"border-bottom",
	"border-bottom-color",
	"border-bottom-left-radius",
	"border-bottom-right-radius",
	"border-bottom-style",
	"border-bottom-width",
	"border-collapse",
	"border-color",
	"border-end-end-radius",
	"border-end-start-radius",
	"border-image",
	"border-image-outset",
	"border-image-repeat",
	"border-image-slice",
	"border-image-source",
	"border-image-width",
	"border-inline",
	"border-inline-color",
	"border-inline-end",
	"border-inline-end-color",
	"border-inline-end-style",
	"border-inline-end-width",
	"border-inline-start",
	"border-inline-start-color",
	"border-inline-start-style",
	"border-inline-start-width",
	"border-inline-style",
	"border-inline-width",
	"border-left",
	"border-left-color",
	"border-left-style",
	"border-left-width",
	"border-radius",
	"border-right",
	"border-right-color",
	"border-right-style",
	"border-right-width",
	"border-spacing",
	"border-start-end-radius",
	"border-start-start-radius",
	"border-style",
	"border-top",
	"border-top-color",
	"border-top-left-radius",
	"border-top-right-radius",
	"border-top-style",
	"border-top-width",
	"border-width",
	"bottom",
	"box-align",
	"box-decoration-break",
	"box-direction",
	"box-flex",
	"box-flex-group",
	"box-lines",
	"box-ordinal-group",
	"box-orient",
	"box-pack",
	"box-shadow",
	"box-sizing",
	"break-after",
	"break-before",
	"break-inside",
	"caption-side",
	"caret-color",
	"clear",
	"clip",
	"clip-path",
	"clip-rule",
	"color",
	"color-interpolation",
	"color-interpolation-filters",
	"color-profile",
	"color-rendering",
	"color-scheme",
	"column-count",
	"column-fill",
	"column-gap",
	"column-rule",
	"column-rule-color",
	"column-rule-style",
	"column-rule-width",
	"column-span",
	"column-width",
	"columns",
	"contain",
	"contain-intrinsic-block-size",
	"contain-intrinsic-height",
	"contain-intrinsic-inline-size",
	"contain-intrinsic-size",
	"contain-intrinsic-width",
	"container",
	"container-name",
	"container-type",
	"content",
	"content-visibility",
	"corner-bottom-left-shape",
	"corner-bottom-right-shape",
	"corner-shape",
	"corner-top-left-shape",
	"corner-top-right-shape",
	"counter-increment",
	"counter-reset",
	"counter-set",
	"cue",
	"cue-after",
	"cue-before",
	"cursor",
	"cx",
	"cy",
	"direction",
	"display",
	"dominant-baseline",
	"empty-cells",
	"enable-background",
	"field-sizing",
	"fill",
	"fill-opacity",
	"fill-rule",
	"filter",
	"flex",
	"flex-basis",
	"flex-direction",
	"flex-flow",
	"flex-grow",
	"flex-shrink",
	"flex-wrap",
	"float",
	"flood-color",
	"flood-opacity",
	"flow",
	"font",
	"font-display",
	"font-family",
	"font-feature-settings",
	"font-kerning",
	"font-language-override",
	"font-optical-sizing",
	"font-palette",
	"font-size",
	"font-size-adjust",
	"font-smooth",
	"font-smoothing",
	"font-stretch",
	"font-style",
	"font-synthesis",
	"font-synthesis-position",
	"font-synthesis-small-caps",
	"font-synthesis-style",
	"font-synthesis-weight",
	"font-variant",
	"font-variant-alternates",
	"font-variant-caps",
	"font-variant-east-asian",
	"font-variant-emoji",
	"font-variant-ligatures",
	"font-variant-numeric",
	"font-variant-position",
	"font-variation-settings",
	"font-weight",
	"forced-color-adjust",
	"gap",
	"glyph-orientation-horizontal",
	"glyph-orientation-vertical",
	"grid",
	"grid-area",
	"grid-auto-columns",
	"grid-auto-flow",
	"grid-auto-rows",
	"grid-column",
	"grid-column-end",
	"grid-column-start",
	"grid-gap",
	"grid-row",
	"grid-row-end",
	"grid-row-start",
	"grid-template",
	"grid-template-areas",
	"grid-template-columns",
	"grid-template-rows",
	"hanging-punctuation",
	"height",
	"hyphenate-character",
	"hyphenate-limit-chars",
	"hyphens",
	"icon",
	"image-orientation",
	"image-rendering",
	"image-resolution",
	"ime-mode",
	"initial-letter",
	"initial-letter-align",
	"inline-size",
	"inset",
	"inset-area",
	"inset-block",
	"inset-block-end",
	"inset-block-start",
	"inset-inline",
	"inset-inline-end",
	"inset-inline-start",
	"isolation",
	"justify-content",
	"justify-items",
	"justify-self",
	"kerning",
	"left",
	"letter-spacing",
	"lighting-color",
	"line-break",
	"line-height",
	"line-height-step",
	"list-style",
	"list-style-image",
	"list-style-position",
	"list-style-type",
	"margin",
	"margin-block",
	"margin-block-end",
	"margin-block-start",
	"margin-bottom",
	"margin-inline",
	"margin-inline-end",
	"margin-inline-start",
	"margin-left",
	"margin-right",
	"margin-top",
	"margin-trim",
	"marker",
	"marker-end",
	"marker-mid",
	"marker-start",
	"marks",
	"mask",
	"mask-border",
	"mask-border-mode",
	"mask-border-outset",
	"mask-border-repeat",
	"mask-border-slice",
	"mask-border-source",
	"mask-border-width",
	"mask-clip",
	"mask-composite",
	"mask-image",
	"mask-mode",
	"mask-origin",
	"mask-position",
	"mask-repeat",
	"mask-size",
	"mask-type",
	"masonry-auto-flow",
	"math-depth",
	"math-shift",
	"math-style",
	"max-block-size",
	"max-height",
	"max-inline-size",
	"max-width",
	"min-block-size",
	"min-height",
	"min-inline-size",
	"min-width",
	"mix-blend-mode",
	"nav-down",
	"nav-index",
	"nav-left",
	"nav-right",
	"nav-up",
	"none",
	"normal",
	"object-fit",
	"object-position",
	"offset",
	"offset-anchor",
	"offset-distance",
	"offset-path",
	"offset-position",
	"offset-rotate",
	"opacity",
	"order",
	"orphans",
	"outline",
	"outline-color",
	"outline-offset",
	"outline-style",
	"outline-width",
	"overflow",
	"overflow-anchor",
	"overflow-block",
	"overflow-clip-margin",
	"overflow-inline",
	"overflow-wrap",
	"overflow-x",
	"overflow-y",
	"overlay",
	"overscroll-behavior",
	"overscroll-behavior-block",
	"overscroll-behavior-inline",
	"overscroll-behavior-x",
	"overscroll-behavior-y",
	"padding",
	"padding-block",
	"padding-block-end",
	"padding-block-start",
	"padding-bottom",
	"padding-inline",
	"padding-inline-end",
	"padding-inline-start",
	"padding-left",
	"padding-right",
	"padding-top",
	"page",
	"page-break-after",
	"page-break-before",
	"page-break-inside",
	"paint-order",
	"pause",
	"pause-after",
	"pause-before",
	"perspective",
	"perspective-origin",
	"place-content",
	"place-items",
	"place-self",
	"pointer-events",
	"position",
	"position-anchor",
	"position-visibility",
	"print-color-adjust",
	"quotes",
	"r",
	"resize",
	"rest",
	"rest-after",
	"rest-before",
	"right",
	"rotate",
	"row-gap",
	"ruby-align",
	"ruby-position",
	"scale",
	"scroll-behavior",
	"scroll-margin",
	"scroll-margin-block",
	"scroll-margin-block-end",
	"scroll-margin-block-start",
	"scroll-margin-bottom",
	"scroll-margin-inline",
	"scroll-margin-inline-end",
	"scroll-margin-inline-start",
	"scroll-margin-left",
	"scroll-margin-right",
	"scroll-margin-top",
	"scroll-padding",
	"scroll-padding-block",
	"scroll-padding-block-end",
	"scroll-padding-block-start",
	"scroll-padding-bottom",
	"scroll-padding-inline",
	"scroll-padding-inline-end",
	"scroll-padding-inline-start",
	"scroll-padding-left",
	"scroll-padding-right",
	"scroll-padding-top",
	"scroll-snap-align",
	"scroll-snap-stop",
	"scroll-snap-type",
	"scroll-timeline",
	"scroll-timeline-axis",
	"scroll-timeline-name",
	"scrollbar-color",
	"scrollbar-gutter",
	"scrollbar-width",
	"shape-image-threshold",
	"shape-margin",
	"shape-outside",
	"shape-rendering",
	"speak",
	"speak-as",
	"src",
	"stop-color",
	"stop-opacity",
	"stroke",
	"stroke-dasharray",
	"stroke-dashoffset",
	"stroke-linecap",
	"stroke-linejoin",
	"stroke-miterlimit",
	"stroke-opacity",
	"stroke-width",
	"tab-size",
	"table-layout",
	"text-align",
	"text-align-all",
	"text-align-last",
	"text-anchor",
	"text-combine-upright",
	"text-decoration",
	"text-decoration-color",
	"text-decoration-line",
	"text-decoration-skip",
	"text-decoration-skip-ink",
	"text-decoration-style",
	"text-decoration-thickness",
	"text-emphasis",
	"text-emphasis-color",
	"text-emphasis-position",
	"text-emphasis-style",
	"text-indent",
	"text-justify",
	"text-orientation",
	"text-overflow",
	"text-rendering",
	"text-shadow",
	"text-size-adjust",
	"text-transform",
	"text-underline-offset",
	"text-underline-position",
	"text-wrap",
	"text-wrap-mode",
	"text-wrap-style",
	"timeline-scope",
	"top",
	"touch-action",
	"transform",
	"transform-box",
	"transform-origin",
	"transform-style",
	"transition",
	"transition-behavior",
	"transition-delay",
	"transition-duration",
	"transition-property",
	"transition-timing-function",
	"translate",
	"unicode-bidi",
	"unicode-range",
	"user-modify",
	"user-select",
	"vector-effect",
	"vertical-align",
	"view-timeline",
	"view-timeline-axis",
	"view-timeline-inset",
	"view-timeline-name",
	"view-transition-name",
	"visibility",
	"voice-balance",
	"voice-duration",
	"voice-family",
	"voice-pitch",
	"voice-range",
	"voice-rate",
	"voice-stress",
	"voice-volume",
	"white-space",
	"white-space-collapse",
	"widows",
	"width",
	"will-change",
	"word-break",
	"word-spacing",
	"word-wrap",
	"writing-mode",
	"x",
	"y",
	"z-index",
	"zoom"
].sort().reverse();
const PSEUDO_SELECTORS = PSEUDO_CLASSES$1.concat(PSEUDO_ELEMENTS$1).sort().reverse();
function less(hljs) {
	const modes = MODES$2(hljs);
	const PSEUDO_SELECTORS$1 = PSEUDO_SELECTORS;
	const AT_MODIFIERS = "and or not only";
	const INTERP_IDENT_RE = "([\\w-]+|@\\{[\\w-]+\\})";
	const RULES = [];
	const VALUE_MODES = [];
	const STRING_MODE = function(c) {
		return {
			className: "string",
			begin: "~?" + c + ".*?" + c
		};
	};
	const IDENT_MODE = function(name, begin, relevance) {
		return {
			className: name,
			begin,
			relevance
		};
	};
	const AT_KEYWORDS = {
		$pattern: /[a-z-]+/,
		keyword: AT_MODIFIERS,
		attribute: MEDIA_FEATURES$2.join(" ")
	};
	const PARENS_MODE = {
		begin: "\\(",
		end: "\\)",
		contains: VALUE_MODES,
		keywords: AT_KEYWORDS,
		relevance: 0
	};
	VALUE_MODES.push(hljs.C_LINE_COMMENT_MODE, hljs.C_BLOCK_COMMENT_MODE, STRING_MODE("'"), STRING_MODE("\""), modes.CSS_NUMBER_MODE, {
		begin: "(url|data-uri)\\(",
		starts: {
			className: "string",
			end: "[\\)\\n]",
			excludeEnd: true
		}
	}, modes.UNICODE_RANGE, modes.HEXCOLOR, PARENS_MODE, IDENT_MODE("variable", "@@?[\\w-]+", 10), IDENT_MODE("variable", "@\\{[\\w-]+\\}"), IDENT_MODE("built_in", "~?`[^`]*?`"), {
		className: "attribute",
		begin: "[\\w-]+\\s*:",
		end: ":",
		returnBegin: true,
		excludeEnd: true
	}, modes.IMPORTANT, { beginKeywords: "and not" }, modes.FUNCTION_DISPATCH);
	const VALUE_WITH_RULESETS = VALUE_MODES.concat({
		begin: /\{/,
		end: /\}/,
		contains: RULES
	});
	const MIXIN_GUARD_MODE = {
		beginKeywords: "when",
		endsWithParent: true,
		contains: [{ beginKeywords: "and not" }].concat(VALUE_MODES)
	};
	const RULE_MODE = {
		begin: INTERP_IDENT_RE + "\\s*:",
		returnBegin: true,
		end: /[;}]/,
		relevance: 0,
		contains: [
			{ begin: /-(webkit|moz|ms|o)-/ },
			modes.CSS_VARIABLE,
			{
				className: "attribute",
				begin: "\\b(" + ATTRIBUTES$2.join("|") + ")\\b",
				end: /(?=:)/,
				starts: {
					endsWithParent: true,
					illegal: "[<=$]",
					relevance: 0,
					contains: VALUE_MODES
				}
			}
		]
	};
	const AT_RULE_MODE = {
		className: "keyword",
		begin: "@(import|media|charset|font-face|(-[a-z]+-)?keyframes|supports|document|namespace|page|viewport|host)\\b",
		starts: {
			end: "[;{}]",
			keywords: AT_KEYWORDS,
			returnEnd: true,
			contains: VALUE_MODES,
			relevance: 0
		}
	};
	const VAR_RULE_MODE = {
		className: "variable",
		variants: [{
			begin: "@[\\w-]+\\s*:",
			relevance: 15
		}, { begin: "@[\\w-]+" }],
		starts: {
			end: "[;}]",
			returnEnd: true,
			contains: VALUE_WITH_RULESETS
		}
	};
	const SELECTOR_MODE = {
		variants: [{
			begin: "[\\.#:&\\[>]",
			end: "[;{}]"
		}, {
			begin: INTERP_IDENT_RE,
			end: /\{/
		}],
		returnBegin: true,
		returnEnd: true,
		illegal: "[<='$\"]",
		relevance: 0,
		contains: [
			hljs.C_LINE_COMMENT_MODE,
			hljs.C_BLOCK_COMMENT_MODE,
			MIXIN_GUARD_MODE,
			IDENT_MODE("keyword", "all\\b"),
			IDENT_MODE("variable", "@\\{[\\w-]+\\}"),
			{
				begin: "\\b(" + TAGS$2.join("|") + ")\\b",
				className: "selector-tag"
			},
			modes.CSS_NUMBER_MODE,
			IDENT_MODE("selector-tag", INTERP_IDENT_RE, 0),
			IDENT_MODE("selector-id", "#" + INTERP_IDENT_RE),
			IDENT_MODE("selector-class", "\\." + INTERP_IDENT_RE, 0),
			IDENT_MODE("selector-tag", "&", 0),
			modes.ATTRIBUTE_SELECTOR_MODE,
			{
				className: "selector-pseudo",
				begin: ":(" + PSEUDO_CLASSES$1.join("|") + ")"
			},
			{
				className: "selector-pseudo",
				begin: ":(:)?(" + PSEUDO_ELEMENTS$1.join("|") + ")"
			},
			{
				begin: /\(/,
				end: /\)/,
				relevance: 0,
				contains: VALUE_WITH_RULESETS
			},
			{ begin: "!important" },
			modes.FUNCTION_DISPATCH
		]
	};
	const PSEUDO_SELECTOR_MODE = {
		begin: `[\\w-]+:(:)?(${PSEUDO_SELECTORS$1.join("|")})`,
		returnBegin: true,
		contains: [SELECTOR_MODE]
	};
	RULES.push(hljs.C_LINE_COMMENT_MODE, hljs.C_BLOCK_COMMENT_MODE, AT_RULE_MODE, VAR_RULE_MODE, PSEUDO_SELECTOR_MODE, RULE_MODE, SELECTOR_MODE, MIXIN_GUARD_MODE, modes.FUNCTION_DISPATCH);
	return {
		name: "Less",
		case_insensitive: true,
		illegal: "[=>'/<($\"]",
		contains: RULES
	};
}
// node_modules/highlight.js/es/languages/markdown.js
function markdown(hljs) {
	const regex = hljs.regex;
	const INLINE_HTML = {
		begin: /<\/?[A-Za-z_]/,
		end: ">",
		subLanguage: "xml",
		relevance: 0
	};
	const HORIZONTAL_RULE = { match: /^ {0,3}([-*_])[ \t]*(?:\1[ \t]*){2,}$/ };
	const CODE = {
		className: "code",
		variants: [
			{ begin: "(`{3,})[^`](.|\\n)*?\\1`*[ ]*" },
			{ begin: "(~{3,})[^~](.|\\n)*?\\1~*[ ]*" },
			{
				begin: "```",
				end: "```+[ ]*$"
			},
			{
				begin: "~~~",
				end: "~~~+[ ]*$"
			},
			{ begin: "`.+?`" },
			{
				begin: "(?=^( {4}|\\t))",
				contains: [{
					begin: "^( {4}|\\t)",
					end: "(\\n)$"
				}],
				relevance: 0
			}
		]
	};
	const LIST = {
		className: "bullet",
		begin: "^[ 	]*([*+-]|(\\d+\\.))(?=\\s+)",
		end: "\\s+",
		excludeEnd: true
	};
	const LINK_REFERENCE = {
		begin: /^\[[^\n]+\]:/,
		returnBegin: true,
		contains: [{
			className: "symbol",
			begin: /\[/,
			end: /\]/,
			excludeBegin: true,
			excludeEnd: true
		}, {
			className: "link",
			begin: /:\s*/,
			end: /$/,
			excludeBegin: true
		}]
	};
	const LINK = {
		variants: [
			{
				begin: /\[.+?\]\[.*?\]/,
				relevance: 0
			},
			{
				begin: /\[.+?\]\(((data|javascript|mailto):|(?:http|ftp)s?:\/\/).*?\)/,
				relevance: 2
			},
			{
				begin: regex.concat(/\[.+?\]\(/, /[A-Za-z][A-Za-z0-9+.-]*/, /:\/\/.*?\)/),
				relevance: 2
			},
			{
				begin: /\[.+?\]\([./?&#].*?\)/,
				relevance: 1
			},
			{
				begin: /\[.*?\]\(.*?\)/,
				relevance: 0
			}
		],
		returnBegin: true,
		contains: [
			{ match: /\[(?=\])/ },
			{
				className: "string",
				relevance: 0,
				begin: "\\[",
				end: "\\]",
				excludeBegin: true,
				returnEnd: true
			},
			{
				className: "link",
				relevance: 0,
				begin: "\\]\\(",
				end: "\\)",
				excludeBegin: true,
				excludeEnd: true
			},
			{
				className: "symbol",
				relevance: 0,
				begin: "\\]\\[",
				end: "\\]",
				excludeBegin: true,
				excludeEnd: true
			}
		]
	};
	const BOLD = {
		className: "strong",
		contains: [],
		variants: [{
			begin: /_{2}(?!\s)/,
			end: /_{2}/
		}, {
			begin: /\*{2}(?!\s)/,
			end: /\*{2}/
		}]
	};
	const ITALIC = {
		className: "emphasis",
		contains: [],
		variants: [{
			begin: /\*(?![*\s])/,
			end: /\*/
		}, {
			begin: /_(?![_\s])/,
			end: /_/,
			relevance: 0
		}]
	};
	const BOLD_WITHOUT_ITALIC = hljs.inherit(BOLD, { contains: [] });
	const ITALIC_WITHOUT_BOLD = hljs.inherit(ITALIC, { contains: [] });
	BOLD.contains.push(ITALIC_WITHOUT_BOLD);
	ITALIC.contains.push(BOLD_WITHOUT_ITALIC);
	let CONTAINABLE = [INLINE_HTML, LINK];
	[
		BOLD,
		ITALIC,
		BOLD_WITHOUT_ITALIC,
		ITALIC_WITHOUT_BOLD
	].forEach((m) => {
		m.contains = m.contains.concat(CONTAINABLE);
	});
	CONTAINABLE = CONTAINABLE.concat(BOLD, ITALIC);
	return {
		name: "Markdown",
		aliases: [
			"md",
			"mkdown",
			"mkd"
		],
		contains: [
			{
				className: "section",
				variants: [{
					begin: "^#{1,6}",
					end: "$",
					contains: CONTAINABLE
				}, {
					begin: "(?=^.+?\\n[=-]{2,}$)",
					contains: [{ begin: "^[=-]*$" }, {
						begin: "^",
						end: "\\n",
						contains: CONTAINABLE
					}]
				}]
			},
			INLINE_HTML,
			LIST,
			HORIZONTAL_RULE,
			BOLD,
			ITALIC,
			{
				className: "quote",
				begin: "^>\\s+",
				contains: CONTAINABLE,
				end: "$"
			},
			CODE,
			LINK,
			LINK_REFERENCE,
			{
				scope: "literal",
				match: /&([a-zA-Z0-9]+|#[0-9]{1,7}|#[Xx][0-9a-fA-F]{1,6});/
			}
		]
	};
}
// node_modules/highlight.js/es/languages/php.js
function php(hljs) {
	const regex = hljs.regex;
	const NOT_PERL_ETC = /(?![A-Za-z0-9])(?![$])/;
	const IDENT_RE = regex.concat(/[a-zA-Z_\x7f-\xff][a-zA-Z0-9_\x7f-\xff]*/, NOT_PERL_ETC);
	const PASCAL_CASE_CLASS_NAME_RE = regex.concat(/(\\?[A-Z][a-z0-9_\x7f-\xff]+|\\?[A-Z]+(?=[A-Z][a-z0-9_\x7f-\xff])){1,}/, NOT_PERL_ETC);
	const UPCASE_NAME_RE = regex.concat(/[A-Z]+/, NOT_PERL_ETC);
	const VARIABLE = {
		scope: "variable",
		match: "\\$+" + IDENT_RE
	};
	const PREPROCESSOR = {
		scope: "meta",
		variants: [
			{
				begin: /<\?php/,
				relevance: 10
			},
			{ begin: /<\?=/ },
			{
				begin: /<\?/,
				relevance: .1
			},
			{ begin: /\?>/ }
		]
	};
	const SUBST = {
		scope: "subst",
		variants: [{ begin: /\$\w+/ }, {
			begin: /\{\$/,
			end: /\}/
		}]
	};
	const SINGLE_QUOTED = hljs.inherit(hljs.APOS_STRING_MODE, { illegal: null });
	const DOUBLE_QUOTED = hljs.inherit(hljs.QUOTE_STRING_MODE, {
		illegal: null,
		contains: hljs.QUOTE_STRING_MODE.contains.concat(SUBST)
	});
	const HEREDOC = {
		begin: /<<<[ \t]*(?:(\w+)|"(\w+)")\n/,
		end: /[ \t]*(\w+)\b/,
		contains: hljs.QUOTE_STRING_MODE.contains.concat(SUBST),
		"on:begin": (m, resp) => {
			resp.data._beginMatch = m[1] || m[2];
		},
		"on:end": (m, resp) => {
			if (resp.data._beginMatch !== m[1]) resp.ignoreMatch();
		}
	};
	const NOWDOC = hljs.END_SAME_AS_BEGIN({
		begin: /<<<[ \t]*'(\w+)'\n/,
		end: /[ \t]*(\w+)\b/
	});
	const WHITESPACE = "[ 	\n]";
	const STRING = {
		scope: "string",
		variants: [
			DOUBLE_QUOTED,
			SINGLE_QUOTED,
			HEREDOC,
			NOWDOC
		]
	};
	const NUMBER = {
		scope: "number",
		variants: [
			{ begin: `\\b0[bB][01]+(?:_[01]+)*\\b` },
			{ begin: `\\b0[oO][0-7]+(?:_[0-7]+)*\\b` },
			{ begin: `\\b0[xX][\\da-fA-F]+(?:_[\\da-fA-F]+)*\\b` },
			{ begin: `(?:\\b\\d+(?:_\\d+)*(\\.(?:\\d+(?:_\\d+)*))?|\\B\\.\\d+)(?:[eE][+-]?\\d+)?` }
		],
		relevance: 0
	};
	const LITERALS = [
		"false",
		"null",
		"true"
	];
	const KWS = [
		"__CLASS__",
		"__DIR__",
		"__FILE__",
		"__FUNCTION__",
		"__COMPILER_HALT_OFFSET__",
		"__LINE__",
		"__METHOD__",
		"__NAMESPACE__",
		"__TRAIT__",
		"die",
		"echo",
		"exit",
		"include",
		"include_once",
		"print",
		"require",
		"require_once",
		"array",
		"abstract",
		"and",
		"as",
		"binary",
		"bool",
		"boolean",
		"break",
		"callable",
		"case",
		"catch",
		"class",
		"clone",
		"const",
		"continue",
		"declare",
		"default",
		"do",
		"double",
		"else",
		"elseif",
		"empty",
		"enddeclare",
		"endfor",
		"endforeach",
		"endif",
		"endswitch",
		"endwhile",
		"enum",
		"eval",
		"extends",
		"final",
		"finally",
		"float",
		"for",
		"foreach",
		"from",
		"global",
		"goto",
		"if",
		"implements",
		"instanceof",
		"insteadof",
		"int",
		"integer",
		"interface",
		"isset",
		"iterable",
		"list",
		"match|0",
		"mixed",
		"new",
		"never",
		"object",
		"or",
		"private",
		"protected",
		"public",
		"readonly",
		"real",
		"return",
		"string",
		"switch",
		"throw",
		"trait",
		"try",
		"unset",
		"use",
		"var",
		"void",
		"while",
		"xor",
		"yield"
	];
	const BUILT_INS = [
		"Error|0",
		"AppendIterator",
		"ArgumentCountError",
		"ArithmeticError",
		"ArrayIterator",
		"ArrayObject",
		"AssertionError",
		"BadFunctionCallException",
		"BadMethodCallException",
		"CachingIterator",
		"CallbackFilterIterator",
		"CompileError",
		"Countable",
		"DirectoryIterator",
		"DivisionByZeroError",
		"DomainException",
		"EmptyIterator",
		"ErrorException",
		"Exception",
		"FilesystemIterator",
		"FilterIterator",
		"GlobIterator",
		"InfiniteIterator",
		"InvalidArgumentException",
		"IteratorIterator",
		"LengthException",
		"LimitIterator",
		"LogicException",
		"MultipleIterator",
		"NoRewindIterator",
		"OutOfBoundsException",
		"OutOfRangeException",
		"OuterIterator",
		"OverflowException",
		"ParentIterator",
		"ParseError",
		"RangeException",
		"RecursiveArrayIterator",
		"RecursiveCachingIterator",
		"RecursiveCallbackFilterIterator",
		"RecursiveDirectoryIterator",
		"RecursiveFilterIterator",
		"RecursiveIterator",
		"RecursiveIteratorIterator",
		"RecursiveRegexIterator",
		"RecursiveTreeIterator",
		"RegexIterator",
		"RuntimeException",
		"SeekableIterator",
		"SplDoublyLinkedList",
		"SplFileInfo",
		"SplFileObject",
		"SplFixedArray",
		"SplHeap",
		"SplMaxHeap",
		"SplMinHeap",
		"SplObjectStorage",
		"SplObserver",
		"SplPriorityQueue",
		"SplQueue",
		"SplStack",
		"SplSubject",
		"SplTempFileObject",
		"TypeError",
		"UnderflowException",
		"UnexpectedValueException",
		"UnhandledMatchError",
		"ArrayAccess",
		"BackedEnum",
		"Closure",
		"Fiber",
		"Generator",
		"Iterator",
		"IteratorAggregate",
		"Serializable",
		"Stringable",
		"Throwable",
		"Traversable",
		"UnitEnum",
		"WeakReference",
		"WeakMap",
		"Directory",
		"__PHP_Incomplete_Class",
		"parent",
		"php_user_filter",
		"self",
		"static",
		"stdClass"
	];
	const dualCase = (items) => {
		const result = [];
		items.forEach((item) => {
			result.push(item);
			if (item.toLowerCase() === item) result.push(item.toUpperCase());
			else result.push(item.toLowerCase());
		});
		return result;
	};
	const KEYWORDS = {
		keyword: KWS,
		literal: dualCase(LITERALS),
		built_in: BUILT_INS
	};
	const normalizeKeywords = (items) => {
		return items.map((item) => {
			return item.replace(/\|\d+$/, "");
		});
	};
	const CONSTRUCTOR_CALL = { variants: [{
		match: [
			/new/,
			regex.concat(WHITESPACE, "+"),
			regex.concat("(?!", normalizeKeywords(BUILT_INS).join("\\b|"), "\\b)"),
			PASCAL_CASE_CLASS_NAME_RE
		],
		scope: {
			1: "keyword",
			4: "title.class"
		}
	}] };
	const CONSTANT_REFERENCE = regex.concat(IDENT_RE, "\\b(?!\\()");
	const LEFT_AND_RIGHT_SIDE_OF_DOUBLE_COLON = { variants: [
		{
			match: [regex.concat(/::/, regex.lookahead(/(?!class\b)/)), CONSTANT_REFERENCE],
			scope: { 2: "variable.constant" }
		},
		{
			match: [/::/, /class/],
			scope: { 2: "variable.language" }
		},
		{
			match: [
				PASCAL_CASE_CLASS_NAME_RE,
				regex.concat(/::/, regex.lookahead(/(?!class\b)/)),
				CONSTANT_REFERENCE
			],
			scope: {
				1: "title.class",
				3: "variable.constant"
			}
		},
		{
			match: [PASCAL_CASE_CLASS_NAME_RE, regex.concat("::", regex.lookahead(/(?!class\b)/))],
			scope: { 1: "title.class" }
		},
		{
			match: [
				PASCAL_CASE_CLASS_NAME_RE,
				/::/,
				/class/
			],
			scope: {
				1: "title.class",
				3: "variable.language"
			}
		}
	] };
	const NAMED_ARGUMENT = {
		scope: "attr",
		match: regex.concat(IDENT_RE, regex.lookahead(":"), regex.lookahead(/(?!::)/))
	};
	const PARAMS_MODE = {
		relevance: 0,
		begin: /\(/,
		end: /\)/,
		keywords: KEYWORDS,
		contains: [
			NAMED_ARGUMENT,
			VARIABLE,
			LEFT_AND_RIGHT_SIDE_OF_DOUBLE_COLON,
			hljs.C_BLOCK_COMMENT_MODE,
			hljs.C_LINE_COMMENT_MODE,
			hljs.HASH_COMMENT_MODE,
			STRING,
			NUMBER,
			CONSTRUCTOR_CALL
		]
	};
	const FUNCTION_INVOKE = {
		relevance: 0,
		match: [
			/\b/,
			regex.concat("(?!fn\\b|function\\b|", normalizeKeywords(KWS).join("\\b|"), "|", normalizeKeywords(BUILT_INS).join("\\b|"), "\\b)"),
			IDENT_RE,
			regex.concat(WHITESPACE, "*"),
			regex.lookahead(/(?=\()/)
		],
		scope: { 3: "title.function.invoke" },
		contains: [PARAMS_MODE]
	};
	PARAMS_MODE.contains.push(FUNCTION_INVOKE);
	const ATTRIBUTE_CONTAINS = [
		NAMED_ARGUMENT,
		LEFT_AND_RIGHT_SIDE_OF_DOUBLE_COLON,
		hljs.C_BLOCK_COMMENT_MODE,
		hljs.C_LINE_COMMENT_MODE,
		hljs.HASH_COMMENT_MODE,
		STRING,
		NUMBER,
		CONSTRUCTOR_CALL
	];
	const ATTRIBUTES = {
		begin: regex.concat(/#\[\s*\\?/, regex.either(PASCAL_CASE_CLASS_NAME_RE, UPCASE_NAME_RE)),
		beginScope: "meta",
		end: /]/,
		endScope: "meta",
		keywords: {
			literal: LITERALS,
			keyword: ["new", "array"]
		},
		contains: [
			{
				begin: /\[/,
				end: /]/,
				keywords: {
					literal: LITERALS,
					keyword: ["new", "array"]
				},
				contains: ["self", ...ATTRIBUTE_CONTAINS]
			},
			...ATTRIBUTE_CONTAINS,
			{
				scope: "meta",
				variants: [{ match: PASCAL_CASE_CLASS_NAME_RE }, { match: UPCASE_NAME_RE }]
			}
		]
	};
	return {
		case_insensitive: false,
		keywords: KEYWORDS,
		contains: [
			ATTRIBUTES,
			hljs.HASH_COMMENT_MODE,
			hljs.COMMENT("//", "$"),
			hljs.COMMENT("/\\*", "\\*/", { contains: [{
				scope: "doctag",
				match: "@[A-Za-z]+"
			}] }),
			{
				match: /__halt_compiler\(\);/,
				keywords: "__halt_compiler",
				starts: {
					scope: "comment",
					end: hljs.MATCH_NOTHING_RE,
					contains: [{
						match: /\?>/,
						scope: "meta",
						endsParent: true
					}]
				}
			},
			PREPROCESSOR,
			{
				scope: "variable.language",
				match: /\$this\b/
			},
			VARIABLE,
			FUNCTION_INVOKE,
			LEFT_AND_RIGHT_SIDE_OF_DOUBLE_COLON,
			{
				match: [
					/const/,
					/\s/,
					IDENT_RE
				],
				scope: {
					1: "keyword",
					3: "variable.constant"
				}
			},
			CONSTRUCTOR_CALL,
			{
				scope: "function",
				relevance: 0,
				beginKeywords: "fn function",
				end: /[;{]/,
				excludeEnd: true,
				illegal: "[$%\\[]",
				contains: [
					{ beginKeywords: "use" },
					hljs.UNDERSCORE_TITLE_MODE,
					{
						begin: "=>",
						endsParent: true
					},
					{
						scope: "params",
						begin: "\\(",
						end: "\\)",
						excludeBegin: true,
						excludeEnd: true,
						keywords: KEYWORDS,
						contains: [
							"self",
							ATTRIBUTES,
							VARIABLE,
							LEFT_AND_RIGHT_SIDE_OF_DOUBLE_COLON,
							hljs.C_BLOCK_COMMENT_MODE,
							hljs.C_LINE_COMMENT_MODE,
							hljs.HASH_COMMENT_MODE,
							STRING,
							NUMBER
						]
					}
				]
			},
			{
				scope: "class",
				variants: [{
					beginKeywords: "enum",
					illegal: /[($"]/
				}, {
					beginKeywords: "class interface trait",
					illegal: /[:($"]/
				}],
				relevance: 0,
				end: /\{/,
				excludeEnd: true,
				contains: [{ beginKeywords: "extends implements" }, hljs.UNDERSCORE_TITLE_MODE]
			},
			{
				beginKeywords: "namespace",
				relevance: 0,
				end: ";",
				illegal: /[.']/,
				contains: [hljs.inherit(hljs.UNDERSCORE_TITLE_MODE, { scope: "title.class" })]
			},
			{
				beginKeywords: "use",
				relevance: 0,
				end: ";",
				contains: [{
					match: /\b(as|const|function)\b/,
					scope: "keyword"
				}, hljs.UNDERSCORE_TITLE_MODE]
			},
			STRING,
			NUMBER
		]
	};
}
// node_modules/highlight.js/es/languages/python.js
function python(hljs) {
	const regex = hljs.regex;
	const IDENT_RE = /[\p{XID_Start}_]\p{XID_Continue}*/u;
	const RESERVED_WORDS = [
		"and",
		"as",
		"assert",
		"async",
		"await",
		"break",
		"case",
		"class",
		"continue",
		"def",
		"del",
		"elif",
		"else",
		"except",
		"finally",
		"for",
		"from",
		"global",
		"if",
		"import",
		"in",
		"is",
		"lambda",
		"lazy",
		"match",
		"nonlocal|10",
		"not",
		"or",
		"pass",
		"raise",
		"return",
		"try",
		"while",
		"with",
		"yield"
	];
	const KEYWORDS = {
		$pattern: /[A-Za-z]\w+|__\w+__/,
		keyword: RESERVED_WORDS,
		built_in: [
			"__import__",
			"abs",
			"aiter",
			"all",
			"anext",
			"any",
			"ascii",
			"bin",
			"bool",
			"breakpoint",
			"bytearray",
			"bytes",
			"callable",
			"chr",
			"classmethod",
			"compile",
			"complex",
			"delattr",
			"dict",
			"dir",
			"divmod",
			"enumerate",
			"eval",
			"exec",
			"filter",
			"float",
			"format",
			"frozendict",
			"frozenset",
			"getattr",
			"globals",
			"hasattr",
			"hash",
			"help",
			"hex",
			"id",
			"input",
			"int",
			"isinstance",
			"issubclass",
			"iter",
			"len",
			"list",
			"locals",
			"map",
			"max",
			"memoryview",
			"min",
			"next",
			"object",
			"oct",
			"open",
			"ord",
			"pow",
			"print",
			"property",
			"range",
			"repr",
			"reversed",
			"round",
			"sentinel",
			"set",
			"setattr",
			"slice",
			"sorted",
			"staticmethod",
			"str",
			"sum",
			"super",
			"tuple",
			"type",
			"vars",
			"zip"
		],
		literal: [
			"__debug__",
			"Ellipsis",
			"False",
			"None",
			"NotImplemented",
			"True"
		],
		type: [
			"Any",
			"Callable",
			"Coroutine",
			"Dict",
			"List",
			"Literal",
			"Generic",
			"Optional",
			"Sequence",
			"Set",
			"Tuple",
			"Type",
			"Union"
		]
	};
	const PROMPT = {
		className: "meta",
		begin: /^(>>>|\.\.\.) /
	};
	const SUBST = {
		className: "subst",
		begin: /\{/,
		end: /\}/,
		keywords: KEYWORDS,
		illegal: /#/
	};
	const LITERAL_BRACKET = {
		begin: /\{\{/,
		relevance: 0
	};
	const STRING = {
		className: "string",
		contains: [hljs.BACKSLASH_ESCAPE],
		variants: [
			{
				begin: /([uU]|[bB]|[rR]|[bB][rR]|[rR][bB])?'''/,
				end: /'''/,
				contains: [hljs.BACKSLASH_ESCAPE, PROMPT],
				relevance: 10
			},
			{
				begin: /([uU]|[bB]|[rR]|[bB][rR]|[rR][bB])?"""/,
				end: /"""/,
				contains: [hljs.BACKSLASH_ESCAPE, PROMPT],
				relevance: 10
			},
			{
				begin: /([fFtT][rR]|[rR][fFtT]|[fFtT])'''/,
				end: /'''/,
				contains: [
					hljs.BACKSLASH_ESCAPE,
					PROMPT,
					LITERAL_BRACKET,
					SUBST
				]
			},
			{
				begin: /([fFtT][rR]|[rR][fFtT]|[fFtT])"""/,
				end: /"""/,
				contains: [
					hljs.BACKSLASH_ESCAPE,
					PROMPT,
					LITERAL_BRACKET,
					SUBST
				]
			},
			{
				begin: /([uU]|[rR])'/,
				end: /'/,
				relevance: 10
			},
			{
				begin: /([uU]|[rR])"/,
				end: /"/,
				relevance: 10
			},
			{
				begin: /([bB]|[bB][rR]|[rR][bB])'/,
				end: /'/
			},
			{
				begin: /([bB]|[bB][rR]|[rR][bB])"/,
				end: /"/
			},
			{
				begin: /([fFtT][rR]|[rR][fFtT]|[fFtT])'/,
				end: /'/,
				contains: [
					hljs.BACKSLASH_ESCAPE,
					LITERAL_BRACKET,
					SUBST
				]
			},
			{
				begin: /([fFtT][rR]|[rR][fFtT]|[fFtT])"/,
				end: /"/,
				contains: [
					hljs.BACKSLASH_ESCAPE,
					LITERAL_BRACKET,
					SUBST
				]
			},
			hljs.APOS_STRING_MODE,
			hljs.QUOTE_STRING_MODE
		]
	};
	const digitpart = "[0-9](_?[0-9])*";
	const pointfloat = `(\\b(${digitpart}))?\\.(${digitpart})|\\b(${digitpart})\\.`;
	const lookahead = `\\b|${RESERVED_WORDS.join("|")}`;
	const NUMBER = {
		className: "number",
		relevance: 0,
		variants: [
			{ begin: `(\\b(${digitpart})|(${pointfloat}))[eE][+-]?(${digitpart})[jJ]?(?=${lookahead})` },
			{ begin: `(${pointfloat})[jJ]?` },
			{ begin: `\\b([1-9](_?[0-9])*|0+(_?0)*)[lLjJ]?(?=${lookahead})` },
			{ begin: `\\b0[bB](_?[01])+[lL]?(?=${lookahead})` },
			{ begin: `\\b0[oO](_?[0-7])+[lL]?(?=${lookahead})` },
			{ begin: `\\b0[xX](_?[0-9a-fA-F])+[lL]?(?=${lookahead})` },
			{ begin: `\\b(${digitpart})[jJ](?=${lookahead})` }
		]
	};
	const COMMENT_TYPE = {
		className: "comment",
		begin: regex.lookahead(/# type:/),
		end: /$/,
		keywords: KEYWORDS,
		contains: [{ begin: /# type:/ }, {
			begin: /#/,
			end: /\b\B/,
			endsWithParent: true
		}]
	};
	const PARAMS = {
		className: "params",
		variants: [{
			className: "",
			begin: /\(\s*\)/,
			skip: true
		}, {
			begin: /\(/,
			end: /\)/,
			excludeBegin: true,
			excludeEnd: true,
			keywords: KEYWORDS,
			contains: [
				"self",
				PROMPT,
				NUMBER,
				STRING,
				hljs.HASH_COMMENT_MODE
			]
		}]
	};
	SUBST.contains = [
		STRING,
		NUMBER,
		PROMPT
	];
	return {
		name: "Python",
		aliases: [
			"py",
			"gyp",
			"ipython"
		],
		unicodeRegex: true,
		keywords: KEYWORDS,
		illegal: /(<\/|\?)|=>/,
		contains: [
			PROMPT,
			NUMBER,
			{
				scope: "variable.language",
				match: /\bself\b/
			},
			{
				beginKeywords: "if",
				relevance: 0
			},
			{
				match: /\bor\b/,
				scope: "keyword"
			},
			STRING,
			COMMENT_TYPE,
			hljs.HASH_COMMENT_MODE,
			{
				match: [
					/\bdef/,
					/\s+/,
					IDENT_RE
				],
				scope: {
					1: "keyword",
					3: "title.function"
				},
				contains: [PARAMS]
			},
			{
				variants: [{ match: [
					/\bclass/,
					/\s+/,
					IDENT_RE,
					/\s*/,
					/\(\s*/,
					IDENT_RE,
					/\s*\)/
				] }, { match: [
					/\bclass/,
					/\s+/,
					IDENT_RE
				] }],
				scope: {
					1: "keyword",
					3: "title.class",
					6: "title.class.inherited"
				}
			},
			{
				className: "meta",
				begin: /^[\t ]*@/,
				end: /(?=#)|$/,
				contains: [
					NUMBER,
					PARAMS,
					STRING
				]
			}
		]
	};
}
// node_modules/highlight.js/es/languages/ruby.js
function ruby(hljs) {
	const regex = hljs.regex;
	const RUBY_METHOD_RE = "([a-zA-Z_]\\w*[!?=]?|[-+~]@|<<|>>|=~|===?|<=>|[<>]=?|\\*\\*|[-/+%^&*~`|]|\\[\\]=?)";
	const CLASS_NAME_RE = regex.either(/\b([A-Z]+[a-z0-9]+)+/, /\b([A-Z]+[a-z0-9]+)+[A-Z]+/);
	const CLASS_NAME_WITH_NAMESPACE_RE = regex.concat(CLASS_NAME_RE, /(::\w+)*/);
	const RUBY_KEYWORDS = {
		"variable.constant": [
			"__FILE__",
			"__LINE__",
			"__ENCODING__"
		],
		"variable.language": ["self", "super"],
		keyword: [
			"alias",
			"and",
			"begin",
			"BEGIN",
			"break",
			"case",
			"class",
			"defined",
			"do",
			"else",
			"elsif",
			"end",
			"END",
			"ensure",
			"for",
			"if",
			"in",
			"module",
			"next",
			"not",
			"or",
			"redo",
			"require",
			"rescue",
			"retry",
			"return",
			"then",
			"undef",
			"unless",
			"until",
			"when",
			"while",
			"yield",
			...[
				"include",
				"extend",
				"prepend",
				"public",
				"private",
				"protected",
				"raise",
				"throw"
			]
		],
		built_in: [
			"proc",
			"lambda",
			"attr_accessor",
			"attr_reader",
			"attr_writer",
			"define_method",
			"private_constant",
			"module_function"
		],
		literal: [
			"true",
			"false",
			"nil"
		]
	};
	const YARDOCTAG = {
		className: "doctag",
		begin: "@[A-Za-z]+"
	};
	const IRB_OBJECT = {
		begin: "#<",
		end: ">"
	};
	const COMMENT_MODES = [
		hljs.COMMENT("#", "$", { contains: [YARDOCTAG] }),
		hljs.COMMENT("^=begin", "^=end", {
			contains: [YARDOCTAG],
			relevance: 10
		}),
		hljs.COMMENT("^__END__", hljs.MATCH_NOTHING_RE)
	];
	const SUBST = {
		className: "subst",
		begin: /#\{/,
		end: /\}/,
		keywords: RUBY_KEYWORDS
	};
	const STRING = {
		className: "string",
		contains: [hljs.BACKSLASH_ESCAPE, SUBST],
		variants: [
			{
				begin: /'/,
				end: /'/
			},
			{
				begin: /"/,
				end: /"/
			},
			{
				begin: /`/,
				end: /`/
			},
			{
				begin: /%[qQwWx]?\(/,
				end: /\)/
			},
			{
				begin: /%[qQwWx]?\[/,
				end: /\]/
			},
			{
				begin: /%[qQwWx]?\{/,
				end: /\}/
			},
			{
				begin: /%[qQwWx]?</,
				end: />/
			},
			{
				begin: /%[qQwWx]?\//,
				end: /\//
			},
			{
				begin: /%[qQwWx]?%/,
				end: /%/
			},
			{
				begin: /%[qQwWx]?-/,
				end: /-/
			},
			{
				begin: /%[qQwWx]?\|/,
				end: /\|/
			},
			{ begin: /\B\?(\\\d{1,3})/ },
			{ begin: /\B\?(\\x[A-Fa-f0-9]{1,2})/ },
			{ begin: /\B\?(\\u\{?[A-Fa-f0-9]{1,6}\}?)/ },
			{ begin: /\B\?(\\M-\\C-|\\M-\\c|\\c\\M-|\\M-|\\C-\\M-)[\x20-\x7e]/ },
			{ begin: /\B\?\\(c|C-)[\x20-\x7e]/ },
			{ begin: /\B\?\\?\S/ },
			{
				begin: regex.concat(/<<[-~]?'?/, regex.lookahead(/(\w+)(?=\W)[^\n]*\n(?:[^\n]*\n)*?\s*\1\b/)),
				contains: [hljs.END_SAME_AS_BEGIN({
					begin: /(\w+)/,
					end: /(\w+)/,
					contains: [hljs.BACKSLASH_ESCAPE, SUBST]
				})]
			}
		]
	};
	const decimal = "[1-9](_?[0-9])*|0";
	const digits = "[0-9](_?[0-9])*";
	const NUMBER = {
		className: "number",
		relevance: 0,
		variants: [
			{ begin: `\\b(${decimal})(\\.(${digits}))?([eE][+-]?(${digits})|r)?i?\\b` },
			{ begin: "\\b0[dD][0-9](_?[0-9])*r?i?\\b" },
			{ begin: "\\b0[bB][0-1](_?[0-1])*r?i?\\b" },
			{ begin: "\\b0[oO][0-7](_?[0-7])*r?i?\\b" },
			{ begin: "\\b0[xX][0-9a-fA-F](_?[0-9a-fA-F])*r?i?\\b" },
			{ begin: "\\b0(_?[0-7])+r?i?\\b" }
		]
	};
	const PARAMS = { variants: [{ match: /\(\)/ }, {
		className: "params",
		begin: /\(/,
		end: /(?=\))/,
		excludeBegin: true,
		endsParent: true,
		keywords: RUBY_KEYWORDS
	}] };
	const RUBY_DEFAULT_CONTAINS = [
		STRING,
		{
			variants: [{ match: [
				/class\s+/,
				CLASS_NAME_WITH_NAMESPACE_RE,
				/\s+<\s+/,
				CLASS_NAME_WITH_NAMESPACE_RE
			] }, { match: [/\b(class|module)\s+/, CLASS_NAME_WITH_NAMESPACE_RE] }],
			scope: {
				2: "title.class",
				4: "title.class.inherited"
			},
			keywords: RUBY_KEYWORDS
		},
		{
			match: [/(include|extend)\s+/, CLASS_NAME_WITH_NAMESPACE_RE],
			scope: { 2: "title.class" },
			keywords: RUBY_KEYWORDS
		},
		{
			relevance: 0,
			match: [CLASS_NAME_WITH_NAMESPACE_RE, /\.new[. (]/],
			scope: { 1: "title.class" }
		},
		{
			relevance: 0,
			match: /\b[A-Z][A-Z_0-9]+\b/,
			className: "variable.constant"
		},
		{
			relevance: 0,
			match: CLASS_NAME_RE,
			scope: "title.class"
		},
		{
			match: [
				/def/,
				/\s+/,
				RUBY_METHOD_RE
			],
			scope: {
				1: "keyword",
				3: "title.function"
			},
			contains: [PARAMS]
		},
		{ begin: "::" },
		{
			className: "symbol",
			begin: hljs.UNDERSCORE_IDENT_RE + "(!|\\?)?:",
			relevance: 0
		},
		{
			className: "symbol",
			begin: ":(?!\\s)",
			contains: [STRING, { begin: RUBY_METHOD_RE }],
			relevance: 0
		},
		NUMBER,
		{
			className: "variable",
			begin: "(\\$\\W)|((\\$|@@?)(\\w+))(?=[^@$?])(?![A-Za-z])(?![@$?'])"
		},
		{
			className: "params",
			begin: /\|(?!=)/,
			end: /\|/,
			excludeBegin: true,
			excludeEnd: true,
			relevance: 0,
			keywords: RUBY_KEYWORDS
		},
		{
			begin: "(" + hljs.RE_STARTERS_RE + "|unless)\\s*",
			keywords: "unless",
			contains: [{
				className: "regexp",
				contains: [hljs.BACKSLASH_ESCAPE, SUBST],
				illegal: /\n/,
				variants: [
					{
						begin: "/",
						end: "/[a-z]*"
					},
					{
						begin: /%r\{/,
						end: /\}[a-z]*/
					},
					{
						begin: "%r\\(",
						end: "\\)[a-z]*"
					},
					{
						begin: "%r!",
						end: "![a-z]*"
					},
					{
						begin: "%r\\[",
						end: "\\][a-z]*"
					}
				]
			}].concat(IRB_OBJECT, COMMENT_MODES),
			relevance: 0
		}
	].concat(IRB_OBJECT, COMMENT_MODES);
	SUBST.contains = RUBY_DEFAULT_CONTAINS;
	PARAMS.contains = RUBY_DEFAULT_CONTAINS;
	const IRB_DEFAULT = [{
		begin: /^\s*=>/,
		starts: {
			end: "$",
			contains: RUBY_DEFAULT_CONTAINS
		}
	}, {
		className: "meta.prompt",
		begin: "^([>?]>|[\\w#]+\\(\\w+\\):\\d+:\\d+[>*]|(\\w+-)?\\d+\\.\\d+\\.\\d+(p\\d+)?[^\\d][^>]+>)(?=[ ])",
		starts: {
			end: "$",
			keywords: RUBY_KEYWORDS,
			contains: RUBY_DEFAULT_CONTAINS
		}
	}];
	COMMENT_MODES.unshift(IRB_OBJECT);
	return {
		name: "Ruby",
		aliases: [
			"rb",
			"gemspec",
			"podspec",
			"thor",
			"irb"
		],
		keywords: RUBY_KEYWORDS,
		illegal: /\/\*/,
		contains: [hljs.SHEBANG({ binary: "ruby" })].concat(IRB_DEFAULT).concat(COMMENT_MODES).concat(RUBY_DEFAULT_CONTAINS)
	};
}
// node_modules/highlight.js/es/languages/rust.js
function rust(hljs) {
	const regex = hljs.regex;
	const RAW_IDENTIFIER = /(r#)?/;
	const UNDERSCORE_IDENT_RE = regex.concat(RAW_IDENTIFIER, hljs.UNDERSCORE_IDENT_RE);
	const IDENT_RE = regex.concat(RAW_IDENTIFIER, hljs.IDENT_RE);
	const FUNCTION_INVOKE = {
		scope: "title.function.invoke",
		relevance: 0,
		begin: regex.concat(/\b/, /(?!(?:let|for|while|if|else|match)\b)/, IDENT_RE, regex.lookahead(/\s*\(/))
	};
	const NUMBER_SUFFIX = "([ui](8|16|32|64|128|size)|f(16|32|64|128))?";
	const KEYWORDS = [
		"abstract",
		"as",
		"async",
		"await",
		"become",
		"box",
		"break",
		"const",
		"continue",
		"crate",
		"do",
		"dyn",
		"else",
		"enum",
		"extern",
		"false",
		"final",
		"fn",
		"for",
		"if",
		"impl",
		"in",
		"let",
		"loop",
		"macro",
		"match",
		"mod",
		"move",
		"mut",
		"override",
		"priv",
		"pub",
		"raw",
		"ref",
		"return",
		"self",
		"Self",
		"static",
		"struct",
		"super",
		"trait",
		"true",
		"try",
		"type",
		"typeof",
		"union",
		"unsafe",
		"unsized",
		"use",
		"virtual",
		"where",
		"while",
		"yield"
	];
	const LITERALS = [
		"true",
		"false",
		"Some",
		"None",
		"Ok",
		"Err"
	];
	const BUILTINS = [
		"drop ",
		"Copy",
		"Send",
		"Sized",
		"Sync",
		"Drop",
		"Fn",
		"FnMut",
		"FnOnce",
		"ToOwned",
		"Clone",
		"Debug",
		"PartialEq",
		"PartialOrd",
		"Eq",
		"Ord",
		"AsRef",
		"AsMut",
		"Into",
		"From",
		"Default",
		"Iterator",
		"Extend",
		"IntoIterator",
		"DoubleEndedIterator",
		"ExactSizeIterator",
		"SliceConcatExt",
		"ToString",
		"assert!",
		"assert_eq!",
		"bitflags!",
		"bytes!",
		"cfg!",
		"col!",
		"concat!",
		"concat_idents!",
		"debug_assert!",
		"debug_assert_eq!",
		"env!",
		"eprintln!",
		"panic!",
		"file!",
		"format!",
		"format_args!",
		"include_bytes!",
		"include_str!",
		"line!",
		"local_data_key!",
		"module_path!",
		"option_env!",
		"print!",
		"println!",
		"select!",
		"stringify!",
		"try!",
		"unimplemented!",
		"unreachable!",
		"vec!",
		"write!",
		"writeln!",
		"macro_rules!",
		"assert_ne!",
		"debug_assert_ne!"
	];
	const TYPES = [
		"i8",
		"i16",
		"i32",
		"i64",
		"i128",
		"isize",
		"u8",
		"u16",
		"u32",
		"u64",
		"u128",
		"usize",
		"f16",
		"f32",
		"f64",
		"f128",
		"str",
		"char",
		"bool",
		"Box",
		"Option",
		"Result",
		"String",
		"Vec"
	];
	return {
		name: "Rust",
		aliases: ["rs"],
		keywords: {
			$pattern: hljs.IDENT_RE + "!?",
			type: TYPES,
			keyword: KEYWORDS,
			literal: LITERALS,
			built_in: BUILTINS
		},
		illegal: "</",
		contains: [
			hljs.C_LINE_COMMENT_MODE,
			hljs.COMMENT("/\\*", "\\*/", { contains: ["self"] }),
			hljs.inherit(hljs.QUOTE_STRING_MODE, {
				begin: /b?"/,
				illegal: null
			}),
			{
				scope: "symbol",
				begin: /'[a-zA-Z_][a-zA-Z0-9_]*(?!')/
			},
			{
				scope: "string",
				variants: [{ begin: /b?r(#*)"(.|\n)*?"\1(?!#)/ }, {
					begin: /b?'/,
					end: /'/,
					contains: [{
						scope: "char.escape",
						match: /\\('|"|\\|\w|x\w{2}|u\w{4}|U\w{8})/
					}]
				}]
			},
			{
				scope: "number",
				variants: [
					{ begin: "\\b0b([01_]+)" + NUMBER_SUFFIX },
					{ begin: "\\b0o([0-7_]+)" + NUMBER_SUFFIX },
					{ begin: "\\b0x([A-Fa-f0-9_]+)" + NUMBER_SUFFIX },
					{ begin: "\\b(\\d[\\d_]*(\\.[0-9_]+)?([eE][+-]?[0-9_]+)?)" + NUMBER_SUFFIX }
				],
				relevance: 0
			},
			{
				begin: [
					/\bsafe/,
					/\s+/,
					/extern/
				],
				scope: {
					1: "keyword",
					3: "keyword"
				}
			},
			{
				begin: [
					/fn/,
					/\s+/,
					UNDERSCORE_IDENT_RE
				],
				scope: {
					1: "keyword",
					3: "title.function"
				}
			},
			{
				scope: "meta",
				begin: "#!?\\[",
				end: "\\]",
				contains: [{
					scope: "string",
					begin: /"/,
					end: /"/,
					contains: [hljs.BACKSLASH_ESCAPE]
				}]
			},
			{
				begin: [
					/let/,
					/\s+/,
					/(?:mut\s+)?/,
					UNDERSCORE_IDENT_RE
				],
				scope: {
					1: "keyword",
					3: "keyword",
					4: "variable"
				}
			},
			{
				begin: [
					/for/,
					/\s+/,
					UNDERSCORE_IDENT_RE,
					/\s+/,
					/in/
				],
				scope: {
					1: "keyword",
					3: "variable",
					5: "keyword"
				}
			},
			{
				begin: [
					/type/,
					/\s+/,
					UNDERSCORE_IDENT_RE
				],
				scope: {
					1: "keyword",
					3: "title.class"
				}
			},
			{
				begin: [
					/(?:trait|enum|struct|union|impl|for)/,
					/\s+/,
					UNDERSCORE_IDENT_RE
				],
				scope: {
					1: "keyword",
					3: "title.class"
				}
			},
			{
				begin: hljs.IDENT_RE + "::",
				keywords: {
					keyword: "Self",
					built_in: BUILTINS,
					type: TYPES
				}
			},
			{
				scope: "punctuation",
				begin: "->"
			},
			FUNCTION_INVOKE
		]
	};
}
// node_modules/highlight.js/es/languages/scss.js
const MODES$1 = (hljs) => {
	return {
		IMPORTANT: {
			scope: "meta",
			begin: "!important"
		},
		BLOCK_COMMENT: hljs.C_BLOCK_COMMENT_MODE,
		HEXCOLOR: {
			scope: "number",
			begin: /#(([0-9a-fA-F]{3,4})|(([0-9a-fA-F]{2}){3,4}))\b/
		},
		UNICODE_RANGE: {
			scope: "number",
			begin: /\b[Uu]\+[0-9A-Fa-f][0-9A-Fa-f?]{0,5}(-[0-9A-Fa-f][0-9A-Fa-f]{0,5})?/
		},
		FUNCTION_DISPATCH: {
			className: "built_in",
			begin: /[\w-]+(?=\()/
		},
		ATTRIBUTE_SELECTOR_MODE: {
			scope: "selector-attr",
			begin: /\[/,
			end: /\]/,
			illegal: "$",
			contains: [hljs.APOS_STRING_MODE, hljs.QUOTE_STRING_MODE]
		},
		CSS_NUMBER_MODE: {
			scope: "number",
			begin: hljs.NUMBER_RE + "(%|em|ex|ch|rem|vw|vh|vmin|vmax|cm|mm|in|pt|pc|px|deg|grad|rad|turn|s|ms|Hz|kHz|dpi|dpcm|dppx)?",
			relevance: 0
		},
		CSS_VARIABLE: {
			className: "attr",
			begin: /--[A-Za-z_][A-Za-z0-9_-]*/
		}
	};
};
const HTML_TAGS$1 = [
	"a",
	"abbr",
	"address",
	"article",
	"aside",
	"audio",
	"b",
	"blockquote",
	"body",
	"button",
	"canvas",
	"caption",
	"cite",
	"code",
	"dd",
	"del",
	"details",
	"dfn",
	"div",
	"dl",
	"dt",
	"em",
	"fieldset",
	"figcaption",
	"figure",
	"footer",
	"form",
	"h1",
	"h2",
	"h3",
	"h4",
	"h5",
	"h6",
	"header",
	"hgroup",
	"html",
	"i",
	"iframe",
	"img",
	"input",
	"ins",
	"kbd",
	"label",
	"legend",
	"li",
	"main",
	"mark",
	"menu",
	"nav",
	"object",
	"ol",
	"optgroup",
	"option",
	"p",
	"picture",
	"q",
	"quote",
	"samp",
	"section",
	"select",
	"source",
	"span",
	"strong",
	"summary",
	"sup",
	"table",
	"tbody",
	"td",
	"textarea",
	"tfoot",
	"th",
	"thead",
	"time",
	"tr",
	"ul",
	"var",
	"video"
];
const SVG_TAGS$1 = [
	"defs",
	"g",
	"marker",
	"mask",
	"pattern",
	"svg",
	"switch",
	"symbol",
	"feBlend",
	"feColorMatrix",
	"feComponentTransfer",
	"feComposite",
	"feConvolveMatrix",
	"feDiffuseLighting",
	"feDisplacementMap",
	"feFlood",
	"feGaussianBlur",
	"feImage",
	"feMerge",
	"feMorphology",
	"feOffset",
	"feSpecularLighting",
	"feTile",
	"feTurbulence",
	"linearGradient",
	"radialGradient",
	"stop",
	"circle",
	"ellipse",
	"image",
	"line",
	"path",
	"polygon",
	"polyline",
	"rect",
	"text",
	"use",
	"textPath",
	"tspan",
	"foreignObject",
	"clipPath"
];
const TAGS$1 = [...HTML_TAGS$1, ...SVG_TAGS$1];
const MEDIA_FEATURES$1 = [
	"any-hover",
	"any-pointer",
	"aspect-ratio",
	"color",
	"color-gamut",
	"color-index",
	"device-aspect-ratio",
	"device-height",
	"device-width",
	"display-mode",
	"forced-colors",
	"grid",
	"height",
	"hover",
	"inverted-colors",
	"monochrome",
	"orientation",
	"overflow-block",
	"overflow-inline",
	"pointer",
	"prefers-color-scheme",
	"prefers-contrast",
	"prefers-reduced-motion",
	"prefers-reduced-transparency",
	"resolution",
	"scan",
	"scripting",
	"update",
	"width",
	"min-width",
	"max-width",
	"min-height",
	"max-height"
].sort().reverse();
const PSEUDO_CLASSES$2 = [
	"active",
	"any-link",
	"blank",
	"checked",
	"current",
	"default",
	"defined",
	"dir",
	"disabled",
	"drop",
	"empty",
	"enabled",
	"first",
	"first-child",
	"first-of-type",
	"fullscreen",
	"future",
	"focus",
	"focus-visible",
	"focus-within",
	"has",
	"host",
	"host-context",
	"hover",
	"indeterminate",
	"in-range",
	"invalid",
	"is",
	"lang",
	"last-child",
	"last-of-type",
	"left",
	"link",
	"local-link",
	"not",
	"nth-child",
	"nth-col",
	"nth-last-child",
	"nth-last-col",
	"nth-last-of-type",
	"nth-of-type",
	"only-child",
	"only-of-type",
	"optional",
	"out-of-range",
	"past",
	"placeholder-shown",
	"read-only",
	"read-write",
	"required",
	"right",
	"root",
	"scope",
	"target",
	"target-within",
	"user-invalid",
	"valid",
	"visited",
	"where"
].sort().reverse();
const PSEUDO_ELEMENTS$2 = [
	"after",
	"backdrop",
	"before",
	"cue",
	"cue-region",
	"first-letter",
	"first-line",
	"grammar-error",
	"marker",
	"part",
	"placeholder",
	"selection",
	"slotted",
	"spelling-error"
].sort().reverse();
const ATTRIBUTES$1 = [
	"accent-color",
	"align-content",
	"align-items",
	"align-self",
	"alignment-baseline",
	"all",
	"anchor-name",
	"animation",
	"animation-composition",
	"animation-delay",
	"animation-direction",
	"animation-duration",
	"animation-fill-mode",
	"animation-iteration-count",
	"animation-name",
	"animation-play-state",
	"animation-range",
	"animation-range-end",
	"animation-range-start",
	"animation-timeline",
	"animation-timing-function",
	"appearance",
	"aspect-ratio",
	"backdrop-filter",
	"backface-visibility",
	"background",
	"background-attachment",
	"background-blend-mode",
	"background-clip",
	"background-color",
	"background-image",
	"background-origin",
	"background-position",
	"background-position-x",
	"background-position-y",
	"background-repeat",
	"background-size",
	"baseline-shift",
	"block-size",
	"border",
	"border-block",
	"border-block-color",
	"border-block-end",
	"border-block-end-color",
	"border-block-end-style",
	"border-block-end-width",
	"border-block-start",
	"border-block-start-color",
	"border-block-start-style",
	"border-block-start-width",
	"border-block-style",
	"border-block-width",
	"border-bottom",
	"border-bottom-color",
	"border-bottom-left-radius",
	"border-bottom-right-radius",
	"border-bottom-style",
	"border-bottom-width",
	"border-collapse",
	"border-color",
	"border-end-end-radius",
	"border-end-start-radius",
	"border-image",
	"border-image-outset",
	"border-image-repeat",
	"border-image-slice",
	"border-image-source",
	"border-image-width",
	"border-inline",
	"border-inline-color",
	"border-inline-end",
	"border-inline-end-color",
	"border-inline-end-style",
	"border-inline-end-width",
	"border-inline-start",
	"border-inline-start-color",
	"border-inline-start-style",
	"border-inline-start-width",
	"border-inline-style",
	"border-inline-width",
	"border-left",
	"border-left-color",
	"border-left-style",
	"border-left-width",
	"border-radius",
	"border-right",
	"border-right-color",
	"border-right-style",
	"border-right-width",
	"border-spacing",
	"border-start-end-radius",
	"border-start-start-radius",
	"border-style",
	"border-top",
	"border-top-color",
	"border-top-left-radius",
	"border-top-right-radius",
	"border-top-style",
	"border-top-width",
	"border-width",
	"bottom",
	"box-align",
	"box-decoration-break",
	"box-direction",
	"box-flex",
	"box-flex-group",
	"box-lines",
	"box-ordinal-group",
	"box-orient",
	"box-pack",
	"box-shadow",
	"box-sizing",
	"break-after",
	"break-before",
	"break-inside",
	"caption-side",
	"caret-color",
	"clear",
	"clip",
	"clip-path",
	"clip-rule",
	"color",
	"color-interpolation",
	"color-interpolation-filters",
	"color-profile",
	"color-rendering",
	"color-scheme",
	"column-count",
	"column-fill",
	"column-gap",
	"column-rule",
	"column-rule-color",
	"column-rule-style",
	"column-rule-width",
	"column-span",
	"column-width",
	"columns",
	"contain",
	"contain-intrinsic-block-size",
	"contain-intrinsic-height",
	"contain-intrinsic-inline-size",
	"contain-intrinsic-size",
	"contain-intrinsic-width",
	"container",
	"container-name",
	"container-type",
	"content",
	"content-visibility",
	"corner-bottom-left-shape",
	"corner-bottom-right-shape",
	"corner-shape",
	"corner-top-left-shape",
	"corner-top-right-shape",
	"counter-increment",
	"counter-reset",
	"counter-set",
	"cue",
	"cue-after",
	"cue-before",
	"cursor",
	"cx",
	"cy",
	"direction",
	"display",
	"dominant-baseline",
	"empty-cells",
	"enable-background",
	"field-sizing",
	"fill",
	"fill-opacity",
	"fill-rule",
	"filter",
	"flex",
	"flex-basis",
	"flex-direction",
	"flex-flow",
	"flex-grow",
	"flex-shrink",
	"flex-wrap",
	"float",
	"flood-color",
	"flood-opacity",
	"flow",
	"font",
	"font-display",
	"font-family",
	"font-feature-settings",
	"font-kerning",
	"font-language-override",
	"font-optical-sizing",
	"font-palette",
	"font-size",
	"font-size-adjust",
	"font-smooth",
	"font-smoothing",
	"font-stretch",
	"font-style",
	"font-synthesis",
	"font-synthesis-position",
	"font-synthesis-small-caps",
	"font-synthesis-style",
	"font-synthesis-weight",
	"font-variant",
	"font-variant-alternates",
	"font-variant-caps",
	"font-variant-east-asian",
	"font-variant-emoji",
	"font-variant-ligatures",
	"font-variant-numeric",
	"font-variant-position",
	"font-variation-settings",
	"font-weight",
	"forced-color-adjust",
	"gap",
	"glyph-orientation-horizontal",
	"glyph-orientation-vertical",
	"grid",
	"grid-area",
	"grid-auto-columns",
	"grid-auto-flow",
	"grid-auto-rows",
	"grid-column",
	"grid-column-end",
	"grid-column-start",
	"grid-gap",
	"grid-row",
	"grid-row-end",
	"grid-row-start",
	"grid-template",
	"grid-template-areas",
	"grid-template-columns",
	"grid-template-rows",
	"hanging-punctuation",
	"height",
	"hyphenate-character",
	"hyphenate-limit-chars",
	"hyphens",
	"icon",
	"image-orientation",
	"image-rendering",
	"image-resolution",
	"ime-mode",
	"initial-letter",
	"initial-letter-align",
	"inline-size",
	"inset",
	"inset-area",
	"inset-block",
	"inset-block-end",
	"inset-block-start",
	"inset-inline",
	"inset-inline-end",
	"inset-inline-start",
	"isolation",
	"justify-content",
	"justify-items",
	"justify-self",
	"kerning",
	"left",
	"letter-spacing",
	"lighting-color",
	"line-break",
	"line-height",
	"line-height-step",
	"list-style",
	"list-style-image",
	"list-style-position",
	"list-style-type",
	"margin",
	"margin-block",
	"margin-block-end",
	"margin-block-start",
	"margin-bottom",
	"margin-inline",
	"margin-inline-end",
	"margin-inline-start",
	"margin-left",
	"margin-right",
	"margin-top",
	"margin-trim",
	"marker",
	"marker-end",
	"marker-mid",
	"marker-start",
	"marks",
	"mask",
	"mask-border",
	"mask-border-mode",
	"mask-border-outset",
	"mask-border-repeat",
	"mask-border-slice",
	"mask-border-source",
	"mask-border-width",
	"mask-clip",
	"mask-composite",
	"mask-image",
	"mask-mode",
	"mask-origin",
	"mask-position",
	"mask-repeat",
	"mask-size",
	"mask-type",
	"masonry-auto-flow",
	"math-depth",
	"math-shift",
	"math-style",
	"max-block-size",
	"max-height",
	"max-inline-size",
	"max-width",
	"min-block-size",
	"min-height",
	"min-inline-size",
	"min-width",
	"mix-blend-mode",
	"nav-down",
	"nav-index",
	"nav-left",
	"nav-right",
	"nav-up",
	"none",
	"normal",
	"object-fit",
	"object-position",
	"offset",
	"offset-anchor",
	"offset-distance",
	"offset-path",
	"offset-position",
	"offset-rotate",
	"opacity",
	"order",
	"orphans",
	"outline",
	"outline-color",
	"outline-offset",
	"outline-style",
	"outline-width",
	"overflow",
	"overflow-anchor",
	"overflow-block",
	"overflow-clip-margin",
	"overflow-inline",
	"overflow-wrap",
	"overflow-x",
	"overflow-y",
	"overlay",
	"overscroll-behavior",
	"overscroll-behavior-block",
	"overscroll-behavior-inline",
	"overscroll-behavior-x",
	"overscroll-behavior-y",
	"padding",
	"padding-block",
	"padding-block-end",
	"padding-block-start",
	"padding-bottom",
	"padding-inline",
	"padding-inline-end",
	"padding-inline-start",
	"padding-left",
	"padding-right",
	"padding-top",
	"page",
	"page-break-after",
	"page-break-before",
	"page-break-inside",
	"paint-order",
	"pause",
	"pause-after",
	"pause-before",
	"perspective",
	"perspective-origin",
	"place-content",
	"place-items",
	"place-self",
	"pointer-events",
	"position",
	"position-anchor",
	"position-visibility",
	"print-color-adjust",
	"quotes",
	"r",
	"resize",
	"rest",
	"rest-after",
	"rest-before",
	"right",
	"rotate",
	"row-gap",
	"ruby-align",
	"ruby-position",
	"scale",
	"scroll-behavior",
	"scroll-margin",
	"scroll-margin-block",
	"scroll-margin-block-end",
	"scroll-margin-block-start",
	"scroll-margin-bottom",
	"scroll-margin-inline",
	"scroll-margin-inline-end",
	"scroll-margin-inline-start",
	"scroll-margin-left",
	"scroll-margin-right",
	"scroll-margin-top",
	"scroll-padding",
	"scroll-padding-block",
	"scroll-padding-block-end",
	"scroll-padding-block-start",
	"scroll-padding-bottom",
	"scroll-padding-inline",
	"scroll-padding-inline-end",
	"scroll-padding-inline-start",
	"scroll-padding-left",
	"scroll-padding-right",
	"scroll-padding-top",
	"scroll-snap-align",
	"scroll-snap-stop",
	"scroll-snap-type",
	"scroll-timeline",
	"scroll-timeline-axis",
	"scroll-timeline-name",
	"scrollbar-color",
	"scrollbar-gutter",
	"scrollbar-width",
	"shape-image-threshold",
	"shape-margin",
	"shape-outside",
	"shape-rendering",
	"speak",
	"speak-as",
	"src",
	"stop-color",
	"stop-opacity",
	"stroke",
	"stroke-dasharray",
	"stroke-dashoffset",
	"stroke-linecap",
	"stroke-linejoin",
	"stroke-miterlimit",
	"stroke-opacity",
	"stroke-width",
	"tab-size",
	"table-layout",
	"text-align",
	"text-align-all",
	"text-align-last",
	"text-anchor",
	"text-combine-upright",
	"text-decoration",
	"text-decoration-color",
	"text-decoration-line",
	"text-decoration-skip",
	"text-decoration-skip-ink",
	"text-decoration-style",
	"text-decoration-thickness",
	"text-emphasis",
	"text-emphasis-color",
	"text-emphasis-position",
	"text-emphasis-style",
	"text-indent",
	"text-justify",
	"text-orientation",
	"text-overflow",
	"text-rendering",
	"text-shadow",
	"text-size-adjust",
	"text-transform",
	"text-underline-offset",
	"text-underline-position",
	"text-wrap",
	"text-wrap-mode",
	"text-wrap-style",
	"timeline-scope",
	"top",
	"touch-action",
	"transform",
	"transform-box",
	"transform-origin",
	"transform-style",
	"transition",
	"transition-behavior",
	"transition-delay",
	"transition-duration",
	"transition-property",
	"transition-timing-function",
	"translate",
	"unicode-bidi",
	"unicode-range",
	"user-modify",
	"user-select",
	"vector-effect",
	"vertical-align",
	"view-timeline",
	"view-timeline-axis",
	"view-timeline-inset",
	"view-timeline-name",
	"view-transition-name",
	"visibility",
	"voice-balance",
	"voice-duration",
	"voice-family",
	"voice-pitch",
	"voice-range",
	"voice-rate",
	"voice-stress",
	"voice-volume",
	"white-space",
	"white-space-collapse",
	"widows",
	"width",
	"will-change",
	"word-break",
	"word-spacing",
	"word-wrap",
	"writing-mode",
	"x",
	"y",
	"z-index",
	"zoom"
].sort().reverse();
function scss(hljs) {
	const modes = MODES$1(hljs);
	const PSEUDO_ELEMENTS$1 = PSEUDO_ELEMENTS$2;
	const PSEUDO_CLASSES$1 = PSEUDO_CLASSES$2;
	const AT_IDENTIFIER = "@[a-z-]+";
	const AT_MODIFIERS = "and or not only";
	const VARIABLE = {
		className: "variable",
		begin: "(\\$[a-zA-Z-][a-zA-Z0-9_-]*)\\b",
		relevance: 0
	};
	return {
		name: "SCSS",
		case_insensitive: true,
		illegal: "[=/|']",
		contains: [
			hljs.C_LINE_COMMENT_MODE,
			hljs.C_BLOCK_COMMENT_MODE,
			modes.CSS_NUMBER_MODE,
			{
				className: "selector-id",
				begin: "#[A-Za-z0-9_-]+",
				relevance: 0
			},
			{
				className: "selector-class",
				begin: "\\.[A-Za-z0-9_-]+",
				relevance: 0
			},
			modes.ATTRIBUTE_SELECTOR_MODE,
			{
				className: "selector-tag",
				begin: "\\b(" + TAGS$1.join("|") + ")\\b",
				relevance: 0
			},
			{
				className: "selector-pseudo",
				begin: ":(" + PSEUDO_CLASSES$1.join("|") + ")"
			},
			{
				className: "selector-pseudo",
				begin: ":(:)?(" + PSEUDO_ELEMENTS$1.join("|") + ")"
			},
			VARIABLE,
			{
				begin: /\(/,
				end: /\)/,
				contains: [modes.CSS_NUMBER_MODE]
			},
			modes.CSS_VARIABLE,
			{
				className: "attribute",
				begin: "\\b(" + ATTRIBUTES$1.join("|") + ")\\b"
			},
			{ begin: "\\b(whitespace|wait|w-resize|visible|vertical-text|vertical-ideographic|uppercase|upper-roman|upper-alpha|underline|transparent|top|thin|thick|text|text-top|text-bottom|tb-rl|table-header-group|table-footer-group|sw-resize|super|strict|static|square|solid|small-caps|separate|se-resize|scroll|s-resize|rtl|row-resize|ridge|right|repeat|repeat-y|repeat-x|relative|progress|pointer|overline|outside|outset|oblique|nowrap|not-allowed|normal|none|nw-resize|no-repeat|no-drop|newspaper|ne-resize|n-resize|move|middle|medium|ltr|lr-tb|lowercase|lower-roman|lower-alpha|loose|list-item|line|line-through|line-edge|lighter|left|keep-all|justify|italic|inter-word|inter-ideograph|inside|inset|inline|inline-block|inherit|inactive|ideograph-space|ideograph-parenthesis|ideograph-numeric|ideograph-alpha|horizontal|hidden|help|hand|groove|fixed|ellipsis|e-resize|double|dotted|distribute|distribute-space|distribute-letter|distribute-all-lines|disc|disabled|default|decimal|dashed|crosshair|collapse|col-resize|circle|char|center|capitalize|break-word|break-all|bottom|both|bolder|bold|block|bidi-override|below|baseline|auto|always|all-scroll|absolute|table|table-cell)\\b" },
			{
				begin: /:/,
				end: /[;}{]/,
				relevance: 0,
				contains: [
					modes.BLOCK_COMMENT,
					VARIABLE,
					modes.HEXCOLOR,
					modes.CSS_NUMBER_MODE,
					modes.UNICODE_RANGE,
					hljs.QUOTE_STRING_MODE,
					hljs.APOS_STRING_MODE,
					modes.IMPORTANT,
					modes.FUNCTION_DISPATCH
				]
			},
			{
				begin: "@(page|font-face)",
				keywords: {
					$pattern: AT_IDENTIFIER,
					keyword: "@page @font-face"
				}
			},
			{
				begin: "@",
				end: "[{;]",
				returnBegin: true,
				keywords: {
					$pattern: /[a-z-]+/,
					keyword: AT_MODIFIERS,
					attribute: MEDIA_FEATURES$1.join(" ")
				},
				contains: [
					{
						begin: AT_IDENTIFIER,
						className: "keyword"
					},
					{
						begin: /[a-z-]+(?=:)/,
						className: "attribute"
					},
					VARIABLE,
					hljs.QUOTE_STRING_MODE,
					hljs.APOS_STRING_MODE,
					modes.HEXCOLOR,
					modes.CSS_NUMBER_MODE
				]
			},
			modes.FUNCTION_DISPATCH
		]
	};
}
// node_modules/highlight.js/es/languages/sql.js
function sql(hljs) {
	const regex = hljs.regex;
	const COMMENT_MODE = hljs.COMMENT("--", "$");
	const STRING = {
		scope: "string",
		variants: [{
			begin: /'/,
			end: /'/,
			contains: [{ match: /''/ }]
		}]
	};
	const QUOTED_IDENTIFIER = {
		begin: /"/,
		end: /"/,
		contains: [{ match: /""/ }]
	};
	const LITERALS = [
		"true",
		"false",
		"unknown"
	];
	const MULTI_WORD_TYPES = [
		"double precision",
		"large object",
		"with timezone",
		"without timezone"
	];
	const TYPES = [
		"bigint",
		"binary",
		"blob",
		"boolean",
		"char",
		"character",
		"clob",
		"date",
		"dec",
		"decfloat",
		"decimal",
		"float",
		"int",
		"integer",
		"interval",
		"nchar",
		"nclob",
		"national",
		"numeric",
		"real",
		"row",
		"smallint",
		"time",
		"timestamp",
		"varchar",
		"varying",
		"varbinary"
	];
	const NON_RESERVED_WORDS = [
		"add",
		"asc",
		"collation",
		"desc",
		"final",
		"first",
		"last",
		"view"
	];
	const RESERVED_WORDS = [
		"abs",
		"acos",
		"all",
		"allocate",
		"alter",
		"and",
		"any",
		"are",
		"array",
		"array_agg",
		"array_max_cardinality",
		"as",
		"asensitive",
		"asin",
		"asymmetric",
		"at",
		"atan",
		"atomic",
		"authorization",
		"avg",
		"begin",
		"begin_frame",
		"begin_partition",
		"between",
		"bigint",
		"binary",
		"blob",
		"boolean",
		"both",
		"by",
		"call",
		"called",
		"cardinality",
		"cascaded",
		"case",
		"cast",
		"ceil",
		"ceiling",
		"char",
		"char_length",
		"character",
		"character_length",
		"check",
		"classifier",
		"clob",
		"close",
		"coalesce",
		"collate",
		"collect",
		"column",
		"commit",
		"condition",
		"connect",
		"constraint",
		"contains",
		"convert",
		"copy",
		"corr",
		"corresponding",
		"cos",
		"cosh",
		"count",
		"covar_pop",
		"covar_samp",
		"create",
		"cross",
		"cube",
		"cume_dist",
		"current",
		"current_catalog",
		"current_date",
		"current_default_transform_group",
		"current_path",
		"current_role",
		"current_row",
		"current_schema",
		"current_time",
		"current_timestamp",
		"current_path",
		"current_role",
		"current_transform_group_for_type",
		"current_user",
		"cursor",
		"cycle",
		"date",
		"day",
		"deallocate",
		"dec",
		"decimal",
		"decfloat",
		"declare",
		"default",
		"define",
		"delete",
		"dense_rank",
		"deref",
		"describe",
		"deterministic",
		"disconnect",
		"distinct",
		"double",
		"drop",
		"dynamic",
		"each",
		"element",
		"else",
		"empty",
		"end",
		"end_frame",
		"end_partition",
		"end-exec",
		"equals",
		"escape",
		"every",
		"except",
		"exec",
		"execute",
		"exists",
		"exp",
		"external",
		"extract",
		"false",
		"fetch",
		"filter",
		"first_value",
		"float",
		"floor",
		"for",
		"foreign",
		"frame_row",
		"free",
		"from",
		"full",
		"function",
		"fusion",
		"get",
		"global",
		"grant",
		"group",
		"grouping",
		"groups",
		"having",
		"hold",
		"hour",
		"identity",
		"in",
		"indicator",
		"initial",
		"inner",
		"inout",
		"insensitive",
		"insert",
		"int",
		"integer",
		"intersect",
		"intersection",
		"interval",
		"into",
		"is",
		"join",
		"json_array",
		"json_arrayagg",
		"json_exists",
		"json_object",
		"json_objectagg",
		"json_query",
		"json_table",
		"json_table_primitive",
		"json_value",
		"lag",
		"language",
		"large",
		"last_value",
		"lateral",
		"lead",
		"leading",
		"left",
		"like",
		"like_regex",
		"listagg",
		"ln",
		"local",
		"localtime",
		"localtimestamp",
		"log",
		"log10",
		"lower",
		"match",
		"match_number",
		"match_recognize",
		"matches",
		"max",
		"member",
		"merge",
		"method",
		"min",
		"minute",
		"mod",
		"modifies",
		"module",
		"month",
		"multiset",
		"national",
		"natural",
		"nchar",
		"nclob",
		"new",
		"no",
		"none",
		"normalize",
		"not",
		"nth_value",
		"ntile",
		"null",
		"nullif",
		"numeric",
		"octet_length",
		"occurrences_regex",
		"of",
		"offset",
		"old",
		"omit",
		"on",
		"one",
		"only",
		"open",
		"or",
		"order",
		"out",
		"outer",
		"over",
		"overlaps",
		"overlay",
		"parameter",
		"partition",
		"pattern",
		"per",
		"percent",
		"percent_rank",
		"percentile_cont",
		"percentile_disc",
		"period",
		"portion",
		"position",
		"position_regex",
		"power",
		"precedes",
		"precision",
		"prepare",
		"primary",
		"procedure",
		"ptf",
		"range",
		"rank",
		"reads",
		"real",
		"recursive",
		"ref",
		"references",
		"referencing",
		"regr_avgx",
		"regr_avgy",
		"regr_count",
		"regr_intercept",
		"regr_r2",
		"regr_slope",
		"regr_sxx",
		"regr_sxy",
		"regr_syy",
		"release",
		"result",
		"return",
		"returns",
		"revoke",
		"right",
		"rollback",
		"rollup",
		"row",
		"row_number",
		"rows",
		"running",
		"savepoint",
		"scope",
		"scroll",
		"search",
		"second",
		"seek",
		"select",
		"sensitive",
		"session_user",
		"set",
		"show",
		"similar",
		"sin",
		"sinh",
		"skip",
		"smallint",
		"some",
		"specific",
		"specifictype",
		"sql",
		"sqlexception",
		"sqlstate",
		"sqlwarning",
		"sqrt",
		"start",
		"static",
		"stddev_pop",
		"stddev_samp",
		"submultiset",
		"subset",
		"substring",
		"substring_regex",
		"succeeds",
		"sum",
		"symmetric",
		"system",
		"system_time",
		"system_user",
		"table",
		"tablesample",
		"tan",
		"tanh",
		"then",
		"time",
		"timestamp",
		"timezone_hour",
		"timezone_minute",
		"to",
		"trailing",
		"translate",
		"translate_regex",
		"translation",
		"treat",
		"trigger",
		"trim",
		"trim_array",
		"true",
		"truncate",
		"uescape",
		"union",
		"unique",
		"unknown",
		"unnest",
		"update",
		"upper",
		"user",
		"using",
		"value",
		"values",
		"value_of",
		"var_pop",
		"var_samp",
		"varbinary",
		"varchar",
		"varying",
		"versioning",
		"when",
		"whenever",
		"where",
		"width_bucket",
		"window",
		"with",
		"within",
		"without",
		"year"
	];
	const RESERVED_FUNCTIONS = [
		"abs",
		"acos",
		"array_agg",
		"asin",
		"atan",
		"avg",
		"cast",
		"ceil",
		"ceiling",
		"coalesce",
		"corr",
		"cos",
		"cosh",
		"count",
		"covar_pop",
		"covar_samp",
		"cume_dist",
		"dense_rank",
		"deref",
		"element",
		"exp",
		"extract",
		"first_value",
		"floor",
		"json_array",
		"json_arrayagg",
		"json_exists",
		"json_object",
		"json_objectagg",
		"json_query",
		"json_table",
		"json_table_primitive",
		"json_value",
		"lag",
		"last_value",
		"lead",
		"listagg",
		"ln",
		"log",
		"log10",
		"lower",
		"max",
		"min",
		"mod",
		"nth_value",
		"ntile",
		"nullif",
		"percent_rank",
		"percentile_cont",
		"percentile_disc",
		"position",
		"position_regex",
		"power",
		"rank",
		"regr_avgx",
		"regr_avgy",
		"regr_count",
		"regr_intercept",
		"regr_r2",
		"regr_slope",
		"regr_sxx",
		"regr_sxy",
		"regr_syy",
		"row_number",
		"sin",
		"sinh",
		"sqrt",
		"stddev_pop",
		"stddev_samp",
		"substring",
		"substring_regex",
		"sum",
		"tan",
		"tanh",
		"translate",
		"translate_regex",
		"treat",
		"trim",
		"trim_array",
		"unnest",
		"upper",
		"value_of",
		"var_pop",
		"var_samp",
		"width_bucket"
	];
	const POSSIBLE_WITHOUT_PARENS = [
		"current_catalog",
		"current_date",
		"current_default_transform_group",
		"current_path",
		"current_role",
		"current_schema",
		"current_transform_group_for_type",
		"current_user",
		"session_user",
		"system_time",
		"system_user",
		"current_time",
		"localtime",
		"current_timestamp",
		"localtimestamp"
	];
	const COMBOS = [
		"create table",
		"insert into",
		"primary key",
		"foreign key",
		"not null",
		"alter table",
		"add constraint",
		"grouping sets",
		"on overflow",
		"character set",
		"respect nulls",
		"ignore nulls",
		"nulls first",
		"nulls last",
		"depth first",
		"breadth first"
	];
	const FUNCTIONS = RESERVED_FUNCTIONS;
	const KEYWORDS = [...RESERVED_WORDS, ...NON_RESERVED_WORDS].filter((keyword) => {
		return !RESERVED_FUNCTIONS.includes(keyword);
	});
	const VARIABLE = {
		scope: "variable",
		match: /@[a-z0-9][a-z0-9_]*/
	};
	const OPERATOR = {
		scope: "operator",
		match: /[-+*/=%^~]|&&?|\|\|?|!=?|<(?:=>?|<|>)?|>[>=]?/,
		relevance: 0
	};
	const FUNCTION_CALL = {
		match: regex.concat(/\b/, regex.either(...FUNCTIONS), /\s*\(/),
		relevance: 0,
		keywords: { built_in: FUNCTIONS }
	};
	function kws_to_regex(list) {
		return regex.concat(/\b/, regex.either(...list.map((kw) => {
			return kw.replace(/\s+/, "\\s+");
		})), /\b/);
	}
	const MULTI_WORD_KEYWORDS = {
		scope: "keyword",
		match: kws_to_regex(COMBOS),
		relevance: 0
	};
	function reduceRelevancy(list, { exceptions, when } = {}) {
		const qualifyFn = when;
		exceptions = exceptions || [];
		return list.map((item) => {
			if (item.match(/\|\d+$/) || exceptions.includes(item)) return item;
			else if (qualifyFn(item)) return `${item}|0`;
			else return item;
		});
	}
	return {
		name: "SQL",
		case_insensitive: true,
		illegal: /[{}]|<\//,
		keywords: {
			$pattern: /\b[\w\.]+/,
			keyword: reduceRelevancy(KEYWORDS, { when: (x) => x.length < 3 }),
			literal: LITERALS,
			type: TYPES,
			built_in: POSSIBLE_WITHOUT_PARENS
		},
		contains: [
			{
				scope: "type",
				match: kws_to_regex(MULTI_WORD_TYPES)
			},
			MULTI_WORD_KEYWORDS,
			FUNCTION_CALL,
			VARIABLE,
			STRING,
			QUOTED_IDENTIFIER,
			hljs.C_NUMBER_MODE,
			hljs.C_BLOCK_COMMENT_MODE,
			COMMENT_MODE,
			OPERATOR
		]
	};
}
// node_modules/highlight.js/es/languages/stylus.js
const MODES = (hljs) => {
	return {
		IMPORTANT: {
			scope: "meta",
			begin: "!important"
		},
		BLOCK_COMMENT: hljs.C_BLOCK_COMMENT_MODE,
		HEXCOLOR: {
			scope: "number",
			begin: /#(([0-9a-fA-F]{3,4})|(([0-9a-fA-F]{2}){3,4}))\b/
		},
		UNICODE_RANGE: {
			scope: "number",
			begin: /\b[Uu]\+[0-9A-Fa-f][0-9A-Fa-f?]{0,5}(-[0-9A-Fa-f][0-9A-Fa-f]{0,5})?/
		},
		FUNCTION_DISPATCH: {
			className: "built_in",
			begin: /[\w-]+(?=\()/
		},
		ATTRIBUTE_SELECTOR_MODE: {
			scope: "selector-attr",
			begin: /\[/,
			end: /\]/,
			illegal: "$",
			contains: [hljs.APOS_STRING_MODE, hljs.QUOTE_STRING_MODE]
		},
		CSS_NUMBER_MODE: {
			scope: "number",
			begin: hljs.NUMBER_RE + "(%|em|ex|ch|rem|vw|vh|vmin|vmax|cm|mm|in|pt|pc|px|deg|grad|rad|turn|s|ms|Hz|kHz|dpi|dpcm|dppx)?",
			relevance: 0
		},
		CSS_VARIABLE: {
			className: "attr",
			begin: /--[A-Za-z_][A-Za-z0-9_-]*/
		}
	};
};
const HTML_TAGS = [
	"a",
	"abbr",
	"address",
	"article",
	"aside",
	"audio",
	"b",
	"blockquote",
	"body",
	"button",
	"canvas",
	"caption",
	"cite",
	"code",
	"dd",
	"del",
	"details",
	"dfn",
	"div",
	"dl",
	"dt",
	"em",
	"fieldset",
	"figcaption",
	"figure",
	"footer",
	"form",
	"h1",
	"h2",
	"h3",
	"h4",
	"h5",
	"h6",
	"header",
	"hgroup",
	"html",
	"i",
	"iframe",
	"img",
	"input",
	"ins",
	"kbd",
	"label",
	"legend",
	"li",
	"main",
	"mark",
	"menu",
	"nav",
	"object",
	"ol",
	"optgroup",
	"option",
	"p",
	"picture",
	"q",
	"quote",
	"samp",
	"section",
	"select",
	"source",
	"span",
	"strong",
	"summary",
	"sup",
	"table",
	"tbody",
	"td",
	"textarea",
	"tfoot",
	"th",
	"thead",
	"time",
	"tr",
	"ul",
	"var",
	"video"
];
const SVG_TAGS = [
	"defs",
	"g",
	"marker",
	"mask",
	"pattern",
	"svg",
	"switch",
	"symbol",
	"feBlend",
	"feColorMatrix",
	"feComponentTransfer",
	"feComposite",
	"feConvolveMatrix",
	"feDiffuseLighting",
	"feDisplacementMap",
	"feFlood",
	"feGaussianBlur",
	"feImage",
	"feMerge",
	"feMorphology",
	"feOffset",
	"feSpecularLighting",
	"feTile",
	"feTurbulence",
	"linearGradient",
	"radialGradient",
	"stop",
	"circle",
	"ellipse",
	"image",
	"line",
	"path",
	"polygon",
	"polyline",
	"rect",
	"text",
	"use",
	"textPath",
	"tspan",
	"foreignObject",
	"clipPath"
];
const TAGS = [...HTML_TAGS, ...SVG_TAGS];
const MEDIA_FEATURES = [
	"any-hover",
	"any-pointer",
	"aspect-ratio",
	"color",
	"color-gamut",
	"color-index",
	"device-aspect-ratio",
	"device-height",
	"device-width",
	"display-mode",
	"forced-colors",
	"grid",
	"height",
	"hover",
	"inverted-colors",
	"monochrome",
	"orientation",
	"overflow-block",
	"overflow-inline",
	"pointer",
	"prefers-color-scheme",
	"prefers-contrast",
	"prefers-reduced-motion",
	"prefers-reduced-transparency",
	"resolution",
	"scan",
	"scripting",
	"update",
	"width",
	"min-width",
	"max-width",
	"min-height",
	"max-height"
].sort().reverse();
const PSEUDO_CLASSES = [
	"active",
	"any-link",
	"blank",
	"checked",
	"current",
	"default",
	"defined",
	"dir",
	"disabled",
	"drop",
	"empty",
	"enabled",
	"first",
	"first-child",
	"first-of-type",
	"fullscreen",
	"future",
	"focus",
	"focus-visible",
	"focus-within",
	"has",
	"host",
	"host-context",
	"hover",
	"indeterminate",
	"in-range",
	"invalid",
	"is",
	"lang",
	"last-child",
	"last-of-type",
	"left",
	"link",
	"local-link",
	"not",
	"nth-child",
	"nth-col",
	"nth-last-child",
	"nth-last-col",
	"nth-last-of-type",
	"nth-of-type",
	"only-child",
	"only-of-type",
	"optional",
	"out-of-range",
	"past",
	"placeholder-shown",
	"read-only",
	"read-write",
	"required",
	"right",
	"root",
	"scope",
	"target",
	"target-within",
	"user-invalid",
	"valid",
	"visited",
	"where"
].sort().reverse();
const PSEUDO_ELEMENTS = [
	"after",
	"backdrop",
	"before",
	"cue",
	"cue-region",
	"first-letter",
	"first-line",
	"grammar-error",
	"marker",
	"part",
	"placeholder",
	"selection",
	"slotted",
	"spelling-error"
].sort().reverse();
const ATTRIBUTES = [
	"accent-color",
	"align-content",
	"align-items",
	"align-self",
	"alignment-baseline",
	"all",
	"anchor-name",
	"animation",
	"animation-composition",
	"animation-delay",
	"animation-direction",
	"animation-duration",
	"animation-fill-mode",
	"animation-iteration-count",
	"animation-name",
	"animation-play-state",
	"animation-range",
	"animation-range-end",
	"animation-range-start",
	"animation-timeline",
	"animation-timing-function",
	"appearance",
	"aspect-ratio",
	"backdrop-filter",
	"backface-visibility",
	"background",
	"background-attachment",
	"background-blend-mode",
	"background-clip",
	"background-color",
	"background-image",
	"background-origin",
	"background-position",
	"background-position-x",
	"background-position-y",
	"background-repeat",
	"background-size",
	"baseline-shift",
	"block-size",
	"border",
	"border-block",
	"border-block-color",
	"border-block-end",
	"border-block-end-color",
	"border-block-end-style",
	"border-block-end-width",
	"border-block-start",
	"border-block-start-color",
	"border-block-start-style",
	"border-block-start-width",
	"border-block-style",
	"border-block-width",
	"border-bottom",
	"border-bottom-color",
	"border-bottom-left-radius",
	"border-bottom-right-radius",
	"border-bottom-style",
	"border-bottom-width",
	"border-collapse",
	"border-color",
	"border-end-end-radius",
	"border-end-start-radius",
	"border-image",
	"border-image-outset",
	"border-image-repeat",
	"border-image-slice",
	"border-image-source",
	"border-image-width",
	"border-inline",
	"border-inline-color",
	"border-inline-end",
	"border-inline-end-color",
	"border-inline-end-style",
	"border-inline-end-width",
	"border-inline-start",
	"border-inline-start-color",
	"border-inline-start-style",
	"border-inline-start-width",
	"border-inline-style",
	"border-inline-width",
	"border-left",
	"border-left-color",
	"border-left-style",
	"border-left-width",
	"border-radius",
	"border-right",
	"border-right-color",
	"border-right-style",
	"border-right-width",
	"border-spacing",
	"border-start-end-radius",
	"border-start-start-radius",
	"border-style",
	"border-top",
	"border-top-color",
	"border-top-left-radius",
	"border-top-right-radius",
	"border-top-style",
	"border-top-width",
	"border-width",
	"bottom",
	"box-align",
	"box-decoration-break",
	"box-direction",
	"box-flex",
	"box-flex-group",
	"box-lines",
	"box-ordinal-group",
	"box-orient",
	"box-pack",
	"box-shadow",
	"box-sizing",
	"break-after",
	"break-before",
	"break-inside",
	"caption-side",
	"caret-color",
	"clear",
	"clip",
	"clip-path",
	"clip-rule",
	"color",
	"color-interpolation",
	"color-interpolation-filters",
	"color-profile",
	"color-rendering",
	"color-scheme",
	"column-count",
	"column-fill",
	"column-gap",
	"column-rule",
	"column-rule-color",
	"column-rule-style",
	"column-rule-width",
	"column-span",
	"column-width",
	"columns",
	"contain",
	"contain-intrinsic-block-size",
	"contain-intrinsic-height",
	"contain-intrinsic-inline-size",
	"contain-intrinsic-size",
	"contain-intrinsic-width",
	"container",
	"container-name",
	"container-type",
	"content",
	"content-visibility",
	"corner-bottom-left-shape",
	"corner-bottom-right-shape",
	"corner-shape",
	"corner-top-left-shape",
	"corner-top-right-shape",
	"counter-increment",
	"counter-reset",
	"counter-set",
	"cue",
	"cue-after",
	"cue-before",
	"cursor",
	"cx",
	"cy",
	"direction",
	"display",
	"dominant-baseline",
	"empty-cells",
	"enable-background",
	"field-sizing",
	"fill",
	"fill-opacity",
	"fill-rule",
	"filter",
	"flex",
	"flex-basis",
	"flex-direction",
	"flex-flow",
	"flex-grow",
	"flex-shrink",
	"flex-wrap",
	"float",
	"flood-color",
	"flood-opacity",
	"flow",
	"font",
	"font-display",
	"font-family",
	"font-feature-settings",
	"font-kerning",
	"font-language-override",
	"font-optical-sizing",
	"font-palette",
	"font-size",
	"font-size-adjust",
	"font-smooth",
	"font-smoothing",
	"font-stretch",
	"font-style",
	"font-synthesis",
	"font-synthesis-position",
	"font-synthesis-small-caps",
	"font-synthesis-style",
	"font-synthesis-weight",
	"font-variant",
	"font-variant-alternates",
	"font-variant-caps",
	"font-variant-east-asian",
	"font-variant-emoji",
	"font-variant-ligatures",
	"font-variant-numeric",
	"font-variant-position",
	"font-variation-settings",
	"font-weight",
	"forced-color-adjust",
	"gap",
	"glyph-orientation-horizontal",
	"glyph-orientation-vertical",
	"grid",
	"grid-area",
	"grid-auto-columns",
	"grid-auto-flow",
	"grid-auto-rows",
	"grid-column",
	"grid-column-end",
	"grid-column-start",
	"grid-gap",
	"grid-row",
	"grid-row-end",
	"grid-row-start",
	"grid-template",
	"grid-template-areas",
	"grid-template-columns",
	"grid-template-rows",
	"hanging-punctuation",
	"height",
	"hyphenate-character",
	"hyphenate-limit-chars",
	"hyphens",
	"icon",
	"image-orientation",
	"image-rendering",
	"image-resolution",
	"ime-mode",
	"initial-letter",
	"initial-letter-align",
	"inline-size",
	"inset",
	"inset-area",
	"inset-block",
	"inset-block-end",
	"inset-block-start",
	"inset-inline",
	"inset-inline-end",
	"inset-inline-start",
	"isolation",
	"justify-content",
	"justify-items",
	"justify-self",
	"kerning",
	"left",
	"letter-spacing",
	"lighting-color",
	"line-break",
	"line-height",
	"line-height-step",
	"list-style",
	"list-style-image",
	"list-style-position",
	"list-style-type",
	"margin",
	"margin-block",
	"margin-block-end",
	"margin-block-start",
	"margin-bottom",
	"margin-inline",
	"margin-inline-end",
	"margin-inline-start",
	"margin-left",
	"margin-right",
	"margin-top",
	"margin-trim",
	"marker",
	"marker-end",
	"marker-mid",
	"marker-start",
	"marks",
	"mask",
	"mask-border",
	"mask-border-mode",
	"mask-border-outset",
	"mask-border-repeat",
	"mask-border-slice",
	"mask-border-source",
	"mask-border-width",
	"mask-clip",
	"mask-composite",
	"mask-image",
	"mask-mode",
	"mask-origin",
	"mask-position",
	"mask-repeat",
	"mask-size",
	"mask-type",
	"masonry-auto-flow",
	"math-depth",
	"math-shift",
	"math-style",
	"max-block-size",
	"max-height",
	"max-inline-size",
	"max-width",
	"min-block-size",
	"min-height",
	"min-inline-size",
	"min-width",
	"mix-blend-mode",
	"nav-down",
	"nav-index",
	"nav-left",
	"nav-right",
	"nav-up",
	"none",
	"normal",
	"object-fit",
	"object-position",
	"offset",
	"offset-anchor",
	"offset-distance",
	"offset-path",
	"offset-position",
	"offset-rotate",
	"opacity",
	"order",
	"orphans",
	"outline",
	"outline-color",
	"outline-offset",
	"outline-style",
	"outline-width",
	"overflow",
	"overflow-anchor",
	"overflow-block",
	"overflow-clip-margin",
	"overflow-inline",
	"overflow-wrap",
	"overflow-x",
	"overflow-y",
	"overlay",
	"overscroll-behavior",
	"overscroll-behavior-block",
	"overscroll-behavior-inline",
	"overscroll-behavior-x",
	"overscroll-behavior-y",
	"padding",
	"padding-block",
	"padding-block-end",
	"padding-block-start",
	"padding-bottom",
	"padding-inline",
	"padding-inline-end",
	"padding-inline-start",
	"padding-left",
	"padding-right",
	"padding-top",
	"page",
	"page-break-after",
	"page-break-before",
	"page-break-inside",
	"paint-order",
	"pause",
	"pause-after",
	"pause-before",
	"perspective",
	"perspective-origin",
	"place-content",
	"place-items",
	"place-self",
	"pointer-events",
	"position",
	"position-anchor",
	"position-visibility",
	"print-color-adjust",
	"quotes",
	"r",
	"resize",
	"rest",
	"rest-after",
	"rest-before",
	"right",
	"rotate",
	"row-gap",
	"ruby-align",
	"ruby-position",
	"scale",
	"scroll-behavior",
	"scroll-margin",
	"scroll-margin-block",
	"scroll-margin-block-end",
	"scroll-margin-block-start",
	"scroll-margin-bottom",
	"scroll-margin-inline",
	"scroll-margin-inline-end",
	"scroll-margin-inline-start",
	"scroll-margin-left",
	"scroll-margin-right",
	"scroll-margin-top",
	"scroll-padding",
	"scroll-padding-block",
	"scroll-padding-block-end",
	"scroll-padding-block-start",
	"scroll-padding-bottom",
	"scroll-padding-inline",
	"scroll-padding-inline-end",
	"scroll-padding-inline-start",
	"scroll-padding-left",
	"scroll-padding-right",
	"scroll-padding-top",
	"scroll-snap-align",
	"scroll-snap-stop",
	"scroll-snap-type",
	"scroll-timeline",
	"scroll-timeline-axis",
	"scroll-timeline-name",
	"scrollbar-color",
	"scrollbar-gutter",
	"scrollbar-width",
	"shape-image-threshold",
	"shape-margin",
	"shape-outside",
	"shape-rendering",
	"speak",
	"speak-as",
	"src",
	"stop-color",
	"stop-opacity",
	"stroke",
	"stroke-dasharray",
	"stroke-dashoffset",
	"stroke-linecap",
	"stroke-linejoin",
	"stroke-miterlimit",
	"stroke-opacity",
	"stroke-width",
	"tab-size",
	"table-layout",
	"text-align",
	"text-align-all",
	"text-align-last",
	"text-anchor",
	"text-combine-upright",
	"text-decoration",
	"text-decoration-color",
	"text-decoration-line",
	"text-decoration-skip",
	"text-decoration-skip-ink",
	"text-decoration-style",
	"text-decoration-thickness",
	"text-emphasis",
	"text-emphasis-color",
	"text-emphasis-position",
	"text-emphasis-style",
	"text-indent",
	"text-justify",
	"text-orientation",
	"text-overflow",
	"text-rendering",
	"text-shadow",
	"text-size-adjust",
	"text-transform",
	"text-underline-offset",
	"text-underline-position",
	"text-wrap",
	"text-wrap-mode",
	"text-wrap-style",
	"timeline-scope",
	"top",
	"touch-action",
	"transform",
	"transform-box",
	"transform-origin",
	"transform-style",
	"transition",
	"transition-behavior",
	"transition-delay",
	"transition-duration",
	"transition-property",
	"transition-timing-function",
	"translate",
	"unicode-bidi",
	"unicode-range",
	"user-modify",
	"user-select",
	"vector-effect",
	"vertical-align",
	"view-timeline",
	"view-timeline-axis",
	"view-timeline-inset",
	"view-timeline-name",
	"view-transition-name",
	"visibility",
	"voice-balance",
	"voice-duration",
	"voice-family",
	"voice-pitch",
	"voice-range",
	"voice-rate",
	"voice-stress",
	"voice-volume",
	"white-space",
	"white-space-collapse",
	"widows",
	"width",
	"will-change",
	"word-break",
	"word-spacing",
	"word-wrap",
	"writing-mode",
	"x",
	"y",
	"z-index",
	"zoom"
].sort().reverse();
function stylus(hljs) {
	const modes = MODES(hljs);
	const AT_MODIFIERS = "and or not only";
	const VARIABLE = {
		className: "variable",
		begin: "\\$" + hljs.IDENT_RE
	};
	return {
		name: "Stylus",
		aliases: ["styl"],
		case_insensitive: false,
		keywords: "if else for in",
		illegal: "(" + [
			"\\?",
			"(\\bReturn\\b)",
			"(\\bEnd\\b)",
			"(\\bend\\b)",
			"(\\bdef\\b)",
			";",
			"#\\s",
			"\\*\\s",
			"===\\s",
			"\\|",
			"%"
		].join("|") + ")",
		contains: [
			hljs.QUOTE_STRING_MODE,
			hljs.APOS_STRING_MODE,
			hljs.C_LINE_COMMENT_MODE,
			hljs.C_BLOCK_COMMENT_MODE,
			modes.HEXCOLOR,
			{
				begin: "\\.[a-zA-Z][a-zA-Z0-9_-]*(?=[.\\s\\n[:,(])",
				className: "selector-class"
			},
			{
				begin: "#[a-zA-Z][a-zA-Z0-9_-]*(?=[.\\s\\n[:,(])",
				className: "selector-id"
			},
			{
				begin: "\\b(" + TAGS.join("|") + ")(?=[.\\s\\n[:,(])",
				className: "selector-tag"
			},
			{
				className: "selector-pseudo",
				begin: "&?:(" + PSEUDO_CLASSES.join("|") + ")(?=[.\\s\\n[:,(])"
			},
			{
				className: "selector-pseudo",
				begin: "&?:(:)?(" + PSEUDO_ELEMENTS.join("|") + ")(?=[.\\s\\n[:,(])"
			},
			modes.ATTRIBUTE_SELECTOR_MODE,
			{
				className: "keyword",
				begin: /@media/,
				starts: {
					end: /[{;}]/,
					keywords: {
						$pattern: /[a-z-]+/,
						keyword: AT_MODIFIERS,
						attribute: MEDIA_FEATURES.join(" ")
					},
					contains: [modes.CSS_NUMBER_MODE]
				}
			},
			{
				className: "keyword",
				begin: "@((-(o|moz|ms|webkit)-)?(" + [
					"charset",
					"css",
					"debug",
					"extend",
					"font-face",
					"for",
					"import",
					"include",
					"keyframes",
					"media",
					"mixin",
					"page",
					"warn",
					"while"
				].join("|") + "))\\b"
			},
			VARIABLE,
			modes.CSS_NUMBER_MODE,
			{
				className: "function",
				begin: "^[a-zA-Z][a-zA-Z0-9_-]*\\(.*\\)",
				illegal: "[\\n]",
				returnBegin: true,
				contains: [{
					className: "title",
					begin: "\\b[a-zA-Z][a-zA-Z0-9_-]*"
				}, {
					className: "params",
					begin: /\(/,
					end: /\)/,
					contains: [
						modes.HEXCOLOR,
						VARIABLE,
						hljs.APOS_STRING_MODE,
						modes.CSS_NUMBER_MODE,
						modes.UNICODE_RANGE,
						hljs.QUOTE_STRING_MODE
					]
				}]
			},
			modes.CSS_VARIABLE,
			{
				className: "attribute",
				begin: "\\b(" + ATTRIBUTES.join("|") + ")\\b",
				starts: {
					end: /;|$/,
					contains: [
						modes.HEXCOLOR,
						VARIABLE,
						hljs.APOS_STRING_MODE,
						hljs.QUOTE_STRING_MODE,
						modes.CSS_NUMBER_MODE,
						hljs.C_BLOCK_COMMENT_MODE,
						modes.IMPORTANT,
						modes.FUNCTION_DISPATCH
					],
					illegal: /\./,
					relevance: 0
				}
			},
			modes.FUNCTION_DISPATCH
		]
	};
}
// node_modules/highlight.js/es/languages/typescript.js
const IDENT_RE = "[A-Za-z$_][0-9A-Za-z$_]*";
const KEYWORDS = [
	"as",
	"in",
	"of",
	"if",
	"for",
	"while",
	"finally",
	"var",
	"new",
	"function",
	"do",
	"return",
	"void",
	"else",
	"break",
	"catch",
	"instanceof",
	"with",
	"throw",
	"case",
	"default",
	"try",
	"switch",
	"continue",
	"typeof",
	"delete",
	"let",
	"yield",
	"const",
	"class",
	"debugger",
	"async",
	"await",
	"static",
	"import",
	"from",
	"export",
	"extends",
	"using"
];
const LITERALS = [
	"true",
	"false",
	"null",
	"undefined",
	"NaN",
	"Infinity"
];
const TYPES = [
	"Object",
	"Function",
	"Boolean",
	"Symbol",
	"Math",
	"Date",
	"Number",
	"BigInt",
	"String",
	"RegExp",
	"Array",
	"Float32Array",
	"Float64Array",
	"Int8Array",
	"Uint8Array",
	"Uint8ClampedArray",
	"Int16Array",
	"Int32Array",
	"Uint16Array",
	"Uint32Array",
	"BigInt64Array",
	"BigUint64Array",
	"Set",
	"Map",
	"WeakSet",
	"WeakMap",
	"ArrayBuffer",
	"SharedArrayBuffer",
	"Atomics",
	"DataView",
	"JSON",
	"Promise",
	"Generator",
	"GeneratorFunction",
	"AsyncFunction",
	"Reflect",
	"Proxy",
	"Intl",
	"WebAssembly"
];
const ERROR_TYPES = [
	"Error",
	"EvalError",
	"InternalError",
	"RangeError",
	"ReferenceError",
	"SyntaxError",
	"TypeError",
	"URIError"
];
const BUILT_IN_GLOBALS = [
	"setInterval",
	"setTimeout",
	"clearInterval",
	"clearTimeout",
	"require",
	"exports",
	"eval",
	"isFinite",
	"isNaN",
	"parseFloat",
	"parseInt",
	"decodeURI",
	"decodeURIComponent",
	"encodeURI",
	"encodeURIComponent",
	"escape",
	"unescape"
];
const BUILT_IN_VARIABLES = [
	"arguments",
	"this",
	"super",
	"console",
	"window",
	"document",
	"localStorage",
	"sessionStorage",
	"module",
	"self",
	"global"
];
const BUILT_INS = [].concat(BUILT_IN_GLOBALS, TYPES, ERROR_TYPES);
function javascript(hljs) {
	const regex = hljs.regex;
	const hasClosingTag = (match, { after }) => {
		const tag = "</" + match[0].slice(1);
		return match.input.indexOf(tag, after) !== -1;
	};
	const IDENT_RE$1 = IDENT_RE;
	const FRAGMENT = {
		begin: "<>",
		end: "</>"
	};
	const XML_SELF_CLOSING = /<[A-Za-z0-9\\._:-]+\s*\/>/;
	const XML_TAG = {
		begin: /<[A-Za-z0-9\\._:-]+/,
		end: /\/[A-Za-z0-9\\._:-]+>|\/>/,
		isTrulyOpeningTag: (match, response) => {
			const afterMatchIndex = match[0].length + match.index;
			const nextChar = match.input[afterMatchIndex];
			if (nextChar === "<" || nextChar === ",") {
				response.ignoreMatch();
				return;
			}
			if (nextChar === ">") {
				if (!hasClosingTag(match, { after: afterMatchIndex })) response.ignoreMatch();
			}
			let m;
			const afterMatch = match.input.substring(afterMatchIndex);
			if (m = afterMatch.match(/^\s*=/)) {
				response.ignoreMatch();
				return;
			}
			if (m = afterMatch.match(/^\s+extends\s+/)) {
				if (m.index === 0) {
					response.ignoreMatch();
					return;
				}
			}
		}
	};
	const KEYWORDS$1 = {
		$pattern: IDENT_RE,
		keyword: KEYWORDS,
		literal: LITERALS,
		built_in: BUILT_INS,
		"variable.language": BUILT_IN_VARIABLES
	};
	const decimalDigits = "[0-9](_?[0-9])*";
	const frac = `\\.(${decimalDigits})`;
	const decimalInteger = `0|[1-9](_?[0-9])*|0[0-7]*[89][0-9]*`;
	const NUMBER = {
		className: "number",
		variants: [
			{ begin: `(\\b(${decimalInteger})((${frac})|\\.)?|(${frac}))[eE][+-]?(${decimalDigits})\\b` },
			{ begin: `\\b(${decimalInteger})\\b((${frac})\\b|\\.)?|(${frac})\\b` },
			{ begin: `\\b(0|[1-9](_?[0-9])*)n\\b` },
			{ begin: "\\b0[xX][0-9a-fA-F](_?[0-9a-fA-F])*n?\\b" },
			{ begin: "\\b0[bB][0-1](_?[0-1])*n?\\b" },
			{ begin: "\\b0[oO][0-7](_?[0-7])*n?\\b" },
			{ begin: "\\b0[0-7]+n?\\b" }
		],
		relevance: 0
	};
	const SUBST = {
		className: "subst",
		begin: "\\$\\{",
		end: "\\}",
		keywords: KEYWORDS$1,
		contains: []
	};
	const HTML_TEMPLATE = {
		begin: ".?html`",
		end: "",
		starts: {
			end: "`",
			returnEnd: false,
			contains: [hljs.BACKSLASH_ESCAPE, SUBST],
			subLanguage: "xml"
		}
	};
	const CSS_TEMPLATE = {
		begin: ".?css`",
		end: "",
		starts: {
			end: "`",
			returnEnd: false,
			contains: [hljs.BACKSLASH_ESCAPE, SUBST],
			subLanguage: "css"
		}
	};
	const GRAPHQL_TEMPLATE = {
		begin: ".?gql`",
		end: "",
		starts: {
			end: "`",
			returnEnd: false,
			contains: [hljs.BACKSLASH_ESCAPE, SUBST],
			subLanguage: "graphql"
		}
	};
	const TEMPLATE_STRING = {
		className: "string",
		begin: "`",
		end: "`",
		contains: [hljs.BACKSLASH_ESCAPE, SUBST]
	};
	const COMMENT = {
		className: "comment",
		variants: [
			hljs.COMMENT(/\/\*\*(?!\/)/, "\\*/", {
				relevance: 0,
				contains: [{
					begin: "(?=@[A-Za-z]+)",
					relevance: 0,
					contains: [
						{
							className: "doctag",
							begin: "@[A-Za-z]+"
						},
						{
							className: "type",
							begin: "\\{",
							end: "\\}",
							excludeEnd: true,
							excludeBegin: true,
							relevance: 0
						},
						{
							className: "variable",
							begin: IDENT_RE$1 + "(?=\\s*(-)|$)",
							endsParent: true,
							relevance: 0
						},
						{
							begin: /(?=[^\n])\s/,
							relevance: 0
						}
					]
				}]
			}),
			hljs.C_BLOCK_COMMENT_MODE,
			hljs.C_LINE_COMMENT_MODE
		]
	};
	const SUBST_INTERNALS = [
		hljs.APOS_STRING_MODE,
		hljs.QUOTE_STRING_MODE,
		HTML_TEMPLATE,
		CSS_TEMPLATE,
		GRAPHQL_TEMPLATE,
		TEMPLATE_STRING,
		{ match: /\$\d+/ },
		NUMBER
	];
	SUBST.contains = SUBST_INTERNALS.concat({
		begin: /\{/,
		end: /\}/,
		keywords: KEYWORDS$1,
		contains: ["self"].concat(SUBST_INTERNALS)
	});
	const SUBST_AND_COMMENTS = [].concat(COMMENT, SUBST.contains);
	const PARAMS_CONTAINS = SUBST_AND_COMMENTS.concat([{
		begin: /(\s*)\(/,
		end: /\)/,
		keywords: KEYWORDS$1,
		contains: ["self"].concat(SUBST_AND_COMMENTS)
	}]);
	const PARAMS = {
		className: "params",
		begin: /(\s*)\(/,
		end: /\)/,
		excludeBegin: true,
		excludeEnd: true,
		keywords: KEYWORDS$1,
		contains: PARAMS_CONTAINS
	};
	const CLASS_OR_EXTENDS = { variants: [{
		match: [
			/class/,
			/\s+/,
			IDENT_RE$1,
			/\s+/,
			/extends/,
			/\s+/,
			regex.concat(IDENT_RE$1, "(", regex.concat(/\./, IDENT_RE$1), ")*")
		],
		scope: {
			1: "keyword",
			3: "title.class",
			5: "keyword",
			7: "title.class.inherited"
		}
	}, {
		match: [
			/class/,
			/\s+/,
			IDENT_RE$1
		],
		scope: {
			1: "keyword",
			3: "title.class"
		}
	}] };
	const CLASS_REFERENCE = {
		relevance: 0,
		match: regex.either(/\bJSON/, /\b[A-Z][a-z]+([A-Z][a-z]*|\d)*/, /\b[A-Z]{2,}([A-Z][a-z]+|\d)+([A-Z][a-z]*)*/, /\b[A-Z]{2,}[a-z]+([A-Z][a-z]+|\d)*([A-Z][a-z]*)*/),
		className: "title.class",
		keywords: { _: [...TYPES, ...ERROR_TYPES] }
	};
	const USE_STRICT = {
		label: "use_strict",
		className: "meta",
		relevance: 10,
		begin: /^\s*['"]use (strict|asm)['"]/
	};
	const FUNCTION_DEFINITION = {
		variants: [{ match: [
			/function/,
			/\s+/,
			IDENT_RE$1,
			/(?=\s*\()/
		] }, { match: [/function/, /\s*(?=\()/] }],
		className: {
			1: "keyword",
			3: "title.function"
		},
		label: "func.def",
		contains: [PARAMS],
		illegal: /%/
	};
	const UPPER_CASE_CONSTANT = {
		relevance: 0,
		match: /\b[A-Z][A-Z_0-9]+\b/,
		className: "variable.constant"
	};
	function noneOf(list) {
		return regex.concat("(?!", list.join("|"), ")");
	}
	const FUNCTION_CALL = {
		match: regex.concat(/\b/, noneOf([
			...BUILT_IN_GLOBALS,
			"super",
			"import",
			"await"
		].map((x) => `${x}\\s*\\(`)), IDENT_RE$1, regex.lookahead(/\s*\(/)),
		className: "title.function",
		relevance: 0
	};
	const PROPERTY_ACCESS = {
		begin: regex.concat(/\./, regex.lookahead(regex.concat(IDENT_RE$1, /(?![0-9A-Za-z$_(])/))),
		end: IDENT_RE$1,
		excludeBegin: true,
		keywords: "prototype",
		className: "property",
		relevance: 0
	};
	const GETTER_OR_SETTER = {
		match: [
			/get|set/,
			/\s+/,
			IDENT_RE$1,
			/(?=\()/
		],
		className: {
			1: "keyword",
			3: "title.function"
		},
		contains: [{ begin: /\(\)/ }, PARAMS]
	};
	const FUNC_LEAD_IN_RE = "(\\([^()]*(\\([^()]*(\\([^()]*\\)[^()]*)*\\)[^()]*)*\\)|" + hljs.UNDERSCORE_IDENT_RE + ")\\s*=>";
	const FUNCTION_VARIABLE = {
		match: [
			/const|var|let/,
			/\s+/,
			IDENT_RE$1,
			/\s*/,
			/=\s*/,
			/(async\s*)?/,
			regex.lookahead(FUNC_LEAD_IN_RE)
		],
		keywords: "async",
		className: {
			1: "keyword",
			3: "title.function"
		},
		contains: [PARAMS]
	};
	return {
		name: "JavaScript",
		aliases: [
			"js",
			"jsx",
			"mjs",
			"cjs"
		],
		keywords: KEYWORDS$1,
		exports: {
			PARAMS_CONTAINS,
			CLASS_REFERENCE
		},
		illegal: /#(?![$_A-Za-z])/,
		contains: [
			hljs.SHEBANG({
				label: "shebang",
				binary: "node",
				relevance: 5
			}),
			USE_STRICT,
			hljs.APOS_STRING_MODE,
			hljs.QUOTE_STRING_MODE,
			HTML_TEMPLATE,
			CSS_TEMPLATE,
			GRAPHQL_TEMPLATE,
			TEMPLATE_STRING,
			COMMENT,
			{ match: /\$\d+/ },
			NUMBER,
			CLASS_REFERENCE,
			{
				scope: "attr",
				match: IDENT_RE$1 + regex.lookahead(":"),
				relevance: 0
			},
			FUNCTION_VARIABLE,
			{
				begin: "(" + hljs.RE_STARTERS_RE + "|\\b(case|return|throw)\\b)\\s*",
				keywords: "return throw case",
				relevance: 0,
				contains: [
					COMMENT,
					hljs.REGEXP_MODE,
					{
						className: "function",
						begin: FUNC_LEAD_IN_RE,
						returnBegin: true,
						end: "\\s*=>",
						contains: [{
							className: "params",
							variants: [
								{
									begin: hljs.UNDERSCORE_IDENT_RE,
									relevance: 0
								},
								{
									className: null,
									begin: /\(\s*\)/,
									skip: true
								},
								{
									begin: /(\s*)\(/,
									end: /\)/,
									excludeBegin: true,
									excludeEnd: true,
									keywords: KEYWORDS$1,
									contains: PARAMS_CONTAINS
								}
							]
						}]
					},
					{
						begin: /,/,
						relevance: 0
					},
					{
						match: /\s+/,
						relevance: 0
					},
					{
						variants: [
							{
								begin: FRAGMENT.begin,
								end: FRAGMENT.end
							},
							{ match: XML_SELF_CLOSING },
							{
								begin: XML_TAG.begin,
								"on:begin": XML_TAG.isTrulyOpeningTag,
								end: XML_TAG.end
							}
						],
						subLanguage: "xml",
						contains: [{
							begin: XML_TAG.begin,
							end: XML_TAG.end,
							skip: true,
							contains: ["self"]
						}]
					}
				]
			},
			FUNCTION_DEFINITION,
			{ beginKeywords: "while if switch catch for" },
			{
				begin: "\\b(?!function)" + hljs.UNDERSCORE_IDENT_RE + "\\([^()]*(\\([^()]*(\\([^()]*\\)[^()]*)*\\)[^()]*)*\\)\\s*\\{",
				returnBegin: true,
				label: "func.def",
				contains: [PARAMS, hljs.inherit(hljs.TITLE_MODE, {
					begin: IDENT_RE$1,
					className: "title.function"
				})]
			},
			{
				match: /\.\.\./,
				relevance: 0
			},
			PROPERTY_ACCESS,
			{
				match: "\\$" + IDENT_RE$1,
				relevance: 0
			},
			{
				match: [/\bconstructor(?=\s*\()/],
				className: { 1: "title.function" },
				contains: [PARAMS]
			},
			FUNCTION_CALL,
			UPPER_CASE_CONSTANT,
			CLASS_OR_EXTENDS,
			GETTER_OR_SETTER,
			{ match: /\$[(.]/ }
		]
	};
}
function typescript(hljs) {
	const regex = hljs.regex;
	const tsLanguage = javascript(hljs);
	const IDENT_RE$1 = IDENT_RE;
	const TYPES = [
		"any",
		"void",
		"number",
		"boolean",
		"string",
		"object",
		"never",
		"symbol",
		"bigint",
		"unknown"
	];
	const NAMESPACE = {
		begin: [
			/namespace/,
			/\s+/,
			hljs.IDENT_RE
		],
		beginScope: {
			1: "keyword",
			3: "title.class"
		}
	};
	const INTERFACE = {
		beginKeywords: "interface",
		end: /\{/,
		excludeEnd: true,
		keywords: {
			keyword: "interface extends",
			built_in: TYPES
		},
		contains: [tsLanguage.exports.CLASS_REFERENCE]
	};
	const USE_STRICT = {
		className: "meta",
		relevance: 10,
		begin: /^\s*['"]use strict['"]/
	};
	const KEYWORDS$1 = {
		$pattern: IDENT_RE,
		keyword: KEYWORDS.concat([
			"type",
			"interface",
			"public",
			"private",
			"protected",
			"implements",
			"declare",
			"abstract",
			"readonly",
			"enum",
			"override",
			"satisfies"
		]),
		literal: LITERALS,
		built_in: BUILT_INS.concat(TYPES),
		"variable.language": BUILT_IN_VARIABLES
	};
	const DECORATOR = {
		className: "meta",
		begin: "@" + IDENT_RE$1
	};
	const swapMode = (mode, label, replacement) => {
		const indx = mode.contains.findIndex((m) => m.label === label);
		if (indx === -1) throw new Error("can not find mode to replace");
		mode.contains.splice(indx, 1, replacement);
	};
	Object.assign(tsLanguage.keywords, KEYWORDS$1);
	tsLanguage.exports.PARAMS_CONTAINS.push(DECORATOR);
	const ATTRIBUTE_HIGHLIGHT = tsLanguage.contains.find((c) => c.scope === "attr");
	const OPTIONAL_KEY_OR_ARGUMENT = Object.assign({}, ATTRIBUTE_HIGHLIGHT, { match: regex.concat(IDENT_RE$1, regex.lookahead(/\s*\?:/)) });
	tsLanguage.exports.PARAMS_CONTAINS.push([
		tsLanguage.exports.CLASS_REFERENCE,
		ATTRIBUTE_HIGHLIGHT,
		OPTIONAL_KEY_OR_ARGUMENT
	]);
	tsLanguage.contains = tsLanguage.contains.concat([
		DECORATOR,
		NAMESPACE,
		INTERFACE,
		OPTIONAL_KEY_OR_ARGUMENT
	]);
	swapMode(tsLanguage, "shebang", hljs.SHEBANG());
	swapMode(tsLanguage, "use_strict", USE_STRICT);
	const functionDeclaration = tsLanguage.contains.find((m) => m.label === "func.def");
	functionDeclaration.relevance = 0;
	Object.assign(tsLanguage, {
		name: "TypeScript",
		aliases: [
			"ts",
			"tsx",
			"mts",
			"cts"
		]
	});
	return tsLanguage;
}
// node_modules/highlight.js/es/languages/xml.js
function xml(hljs) {
	const regex = hljs.regex;
	const TAG_NAME_RE = regex.concat(/[\p{L}_]/u, regex.optional(/[\p{L}0-9_.-]*:/u), /[\p{L}0-9_.-]*/u);
	const XML_IDENT_RE = /[\p{L}0-9._:-]+/u;
	const XML_ENTITIES = {
		className: "symbol",
		begin: /&[a-z]+;|&#[0-9]+;|&#x[a-f0-9]+;/
	};
	const XML_META_KEYWORDS = {
		begin: /\s/,
		contains: [{
			className: "keyword",
			begin: /#?[a-z_][a-z1-9_-]+/,
			illegal: /\n/
		}]
	};
	const XML_META_PAR_KEYWORDS = hljs.inherit(XML_META_KEYWORDS, {
		begin: /\(/,
		end: /\)/
	});
	const APOS_META_STRING_MODE = hljs.inherit(hljs.APOS_STRING_MODE, { className: "string" });
	const QUOTE_META_STRING_MODE = hljs.inherit(hljs.QUOTE_STRING_MODE, { className: "string" });
	const TAG_INTERNALS = {
		endsWithParent: true,
		illegal: /</,
		relevance: 0,
		contains: [{
			className: "attr",
			begin: XML_IDENT_RE,
			relevance: 0
		}, {
			begin: /=\s*/,
			relevance: 0,
			contains: [{
				className: "string",
				endsParent: true,
				variants: [
					{
						begin: /"/,
						end: /"/,
						contains: [XML_ENTITIES]
					},
					{
						begin: /'/,
						end: /'/,
						contains: [XML_ENTITIES]
					},
					{ begin: /[^\s"'=<>`]+/ }
				]
			}]
		}]
	};
	return {
		name: "HTML, XML",
		aliases: [
			"html",
			"xhtml",
			"rss",
			"atom",
			"xjb",
			"xsd",
			"xsl",
			"plist",
			"wsf",
			"svg"
		],
		case_insensitive: true,
		unicodeRegex: true,
		contains: [
			{
				className: "meta",
				begin: /<![a-z]/,
				end: />/,
				relevance: 10,
				contains: [
					XML_META_KEYWORDS,
					QUOTE_META_STRING_MODE,
					APOS_META_STRING_MODE,
					XML_META_PAR_KEYWORDS,
					{
						begin: /\[/,
						end: /\]/,
						contains: [{
							className: "meta",
							begin: /<![a-z]/,
							end: />/,
							contains: [
								XML_META_KEYWORDS,
								XML_META_PAR_KEYWORDS,
								QUOTE_META_STRING_MODE,
								APOS_META_STRING_MODE
							]
						}]
					}
				]
			},
			hljs.COMMENT(/<!--/, /-->/, { relevance: 10 }),
			{
				begin: /<!\[CDATA\[/,
				end: /\]\]>/,
				relevance: 10
			},
			XML_ENTITIES,
			{
				className: "meta",
				end: /\?>/,
				variants: [{
					begin: /<\?xml/,
					relevance: 10,
					contains: [QUOTE_META_STRING_MODE]
				}, { begin: /<\?[a-z][a-z0-9]+/ }]
			},
			{
				className: "tag",
				begin: /<style(?=\s|>)/,
				end: />/,
				keywords: { name: "style" },
				contains: [TAG_INTERNALS],
				starts: {
					end: /<\/style>/,
					returnEnd: true,
					subLanguage: "css"
				}
			},
			{
				className: "tag",
				begin: /<script(?=\s|>)/,
				end: />/,
				keywords: { name: "script" },
				contains: [TAG_INTERNALS],
				starts: {
					end: /<\/script>/,
					returnEnd: true,
					subLanguage: "javascript"
				}
			},
			{
				className: "tag",
				begin: /<>|<\/>/
			},
			{
				className: "tag",
				begin: regex.concat(/</, regex.lookahead(regex.concat(TAG_NAME_RE, regex.either(/\/>/, />/, /\s/)))),
				end: /\/?>/,
				contains: [{
					className: "name",
					begin: TAG_NAME_RE,
					relevance: 0,
					starts: TAG_INTERNALS
				}]
			},
			{
				className: "tag",
				begin: regex.concat(/<\//, regex.lookahead(regex.concat(TAG_NAME_RE, />/))),
				contains: [{
					className: "name",
					begin: TAG_NAME_RE,
					relevance: 0
				}, {
					begin: />/,
					relevance: 0,
					endsParent: true
				}]
			}
		]
	};
}
// node_modules/highlight.js/es/languages/yaml.js
function yaml(hljs) {
	const LITERALS = "true false yes no null";
	const URI_CHARACTERS = "[\\w#;/?:@&=+$,.~*'()[\\]]+";
	const KEY = {
		className: "attr",
		variants: [
			{ begin: /[\w*@][\w*@ :()\./-]*:(?=[ \t]|$)/ },
			{ begin: /"[\w*@][\w*@ :()\./-]*":(?=[ \t]|$)/ },
			{ begin: /'[\w*@][\w*@ :()\./-]*':(?=[ \t]|$)/ }
		]
	};
	const TEMPLATE_VARIABLES = {
		className: "template-variable",
		variants: [{
			begin: /\{\{/,
			end: /\}\}/
		}, {
			begin: /%\{/,
			end: /\}/
		}]
	};
	const SINGLE_QUOTE_STRING = {
		className: "string",
		relevance: 0,
		begin: /'/,
		end: /'/,
		contains: [{
			match: /''/,
			scope: "char.escape",
			relevance: 0
		}]
	};
	const STRING = {
		className: "string",
		relevance: 0,
		variants: [{
			begin: /"/,
			end: /"/
		}, { begin: /\S+/ }],
		contains: [hljs.BACKSLASH_ESCAPE, TEMPLATE_VARIABLES]
	};
	const CONTAINER_STRING = hljs.inherit(STRING, { variants: [
		{
			begin: /'/,
			end: /'/,
			contains: [{
				begin: /''/,
				relevance: 0
			}]
		},
		{
			begin: /"/,
			end: /"/
		},
		{ begin: /[^\s,{}[\]]+/ }
	] });
	const TIMESTAMP = {
		className: "number",
		begin: "\\b[0-9]{4}(-[0-9][0-9]){0,2}([Tt \\t][0-9][0-9]?(:[0-9][0-9]){2})?(\\.[0-9]*)?([ \\t])*(Z|[-+][0-9][0-9]?(:[0-9][0-9])?)?\\b"
	};
	const VALUE_CONTAINER = {
		end: ",",
		endsWithParent: true,
		excludeEnd: true,
		keywords: LITERALS,
		relevance: 0
	};
	const OBJECT = {
		begin: /\{/,
		end: /\}/,
		contains: [VALUE_CONTAINER],
		illegal: "\\n",
		relevance: 0
	};
	const ARRAY = {
		begin: "\\[",
		end: "\\]",
		contains: [VALUE_CONTAINER],
		illegal: "\\n",
		relevance: 0
	};
	const MODES = [
		KEY,
		{
			className: "meta",
			begin: "^---\\s*$",
			relevance: 10
		},
		{
			className: "string",
			begin: "[\\|>]([1-9]?[+-])?[ ]*\\n( +)[^ ][^\\n]*\\n(\\2[^\\n]+\\n?)*"
		},
		{
			begin: "<%[%=-]?",
			end: "[%-]?%>",
			subLanguage: "ruby",
			excludeBegin: true,
			excludeEnd: true,
			relevance: 0
		},
		{
			className: "type",
			begin: "!\\w+!" + URI_CHARACTERS
		},
		{
			className: "type",
			begin: "!<" + URI_CHARACTERS + ">"
		},
		{
			className: "type",
			begin: "!" + URI_CHARACTERS
		},
		{
			className: "type",
			begin: "!!" + URI_CHARACTERS
		},
		{
			className: "meta",
			begin: "&" + hljs.UNDERSCORE_IDENT_RE + "$"
		},
		{
			className: "meta",
			begin: "\\*" + hljs.UNDERSCORE_IDENT_RE + "$"
		},
		{
			className: "bullet",
			begin: "-(?=[ ]|$)",
			relevance: 0
		},
		hljs.HASH_COMMENT_MODE,
		{
			beginKeywords: LITERALS,
			keywords: { literal: LITERALS }
		},
		TIMESTAMP,
		{
			className: "number",
			begin: hljs.C_NUMBER_RE + "\\b",
			relevance: 0
		},
		OBJECT,
		ARRAY,
		SINGLE_QUOTE_STRING,
		STRING
	];
	const VALUE_MODES = [...MODES];
	VALUE_MODES.pop();
	VALUE_MODES.push(CONTAINER_STRING);
	VALUE_CONTAINER.contains = VALUE_MODES;
	return {
		name: "YAML",
		case_insensitive: true,
		aliases: ["yml"],
		contains: MODES
	};
}
// src/site/html/highlight.ts
const LANGUAGES = {
	bash,
	c,
	csharp,
	css,
	diff,
	go,
	handlebars,
	java,
	javascript: javascript$1,
	json,
	kotlin,
	less,
	markdown,
	php,
	python,
	ruby,
	rust,
	scss,
	sql,
	stylus,
	typescript,
	xml,
	yaml
};
for (const [name, language] of Object.entries(LANGUAGES)) core_default.registerLanguage(name, language);
core_default.registerAliases(["sass"], { languageName: "scss" });
core_default.registerAliases(["cpp"], { languageName: "c" });
const MOST_HIGHLIGHTED = 3e4;
function highlight(code, syntax) {
	return code.length <= MOST_HIGHLIGHTED && core_default.getLanguage(syntax) ? core_default.highlight(code, {
		language: syntax,
		ignoreIllegals: true
	}).value : require_engine.escapeHtml(code);
}
// src/site/html/locate.ts
const SHIFTS = Array.from({ length: 21 }, (_, step) => step % 2 ? (step + 1) / 2 : -step / 2);
function locator(markdown, origin) {
	if (!("lines" in origin)) return () => origin;
	const written = origin.text.split("\n");
	let last = {
		offset: 0,
		index: 0
	};
	return ({ start, end }) => {
		const from = start < last.offset ? {
			offset: 0,
			index: 0
		} : last;
		const index = from.index + markdown.slice(from.offset, start).split("\n").length - 1;
		last = {
			offset: start,
			index
		};
		const [sought = ""] = markdown.slice(start, end).split("\n", 1);
		const found = SHIFTS.map((shift) => index + shift).find((each) => written[each]?.includes(sought));
		return {
			path: origin.path,
			line: origin.lines[found ?? index] ?? origin.lines.at(-1) ?? 1
		};
	};
}
// src/site/html/sourceLines.ts
const HEADING = /^h[1-6]$/;
function addSourceLines(tree, { written, converted }, locate, sourceHtml, opensFile = false) {
	const places = headingsOf(written).map((heading) => locate(require_nodes.spanOf(heading.children[0] ?? heading)));
	const byOffset = new Map(headingsOf(converted).map((heading, index) => [require_nodes.spanOf(heading).start, places[index]]));
	require_lib$1.visit(tree, "element", ({ tagName, position }, index = 0, parent) => {
		const place = HEADING.test(tagName) && byOffset.get(position?.start.offset ?? -1);
		if (place) parent?.children.splice(index + 1, 0, {
			type: "raw",
			value: sourceHtml(place)
		});
	});
	if (opensFile && opensWithText(tree)) tree.children.unshift({
		type: "raw",
		value: sourceHtml(locate({
			start: 0,
			end: 0
		}))
	});
}
function headingsOf(tree) {
	return tree.children.filter((node) => node.type === "heading");
}
function opensWithText({ children }) {
	const first = children.find((node) => node.type !== "text" || node.value.trim() !== "");
	return first !== void 0 && !(first.type === "element" && HEADING.test(first.tagName));
}
// src/site/html/textOf.ts
var import_lib = require_rolldown_runtime.__toESM(require_importTargets.require_lib(), 1);
function textOf(node) {
	if (node.type === "element") return node.children.map(textOf).join("");
	return node.type === "text" ? node.value : "";
}
// src/site/html/swatches.ts
require_names.D([require_names.e]);
const HEX = /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i;
const LIKE_ISSUE = /^#(?!0|(\d\d)\1\1$)\d+$/;
const ISSUE_COLUMN = /\b(?:issues?|prs?|pull|tickets?|bugs?|ids?|number)\b/i;
const CHANNEL = String.raw`(?:[+-]?\d*\.?\d+(?:%|deg|g?rad|turn)?|none)`;
const NEWER_FUNCTION = new RegExp(String.raw`^(?:(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch))\( ?|color\( ?${"(?:srgb(?:-linear)?|display-p3|a98-rgb|prophoto-rgb|rec2020|xyz(?:-d50|-d65)?)"} )${CHANNEL}(?: ${CHANNEL}){2}(?: ?/ ?${CHANNEL})? ?\)$`, "i");
function addSwatches(table) {
	const rows = elementsIn(table).flatMap(elementsIn);
	const headings = elementsIn(rows[0] ?? table).map((cell) => cell.tagName === "th" ? textOf(cell) : "");
	for (const row of rows) {
		const found = elementsIn(row).flatMap((cell, column) => cell.tagName === "td" ? colorsInCell(cell, ISSUE_COLUMN.test(headings[column] ?? "")) : []);
		const values = found.filter(({ isName }) => !isName);
		for (const each of (values.length > 0 ? values : found).reverse()) insertSwatch(each);
	}
}
function colorsInCell(cell, listsIssues) {
	const lead = textOf(cell).split(";")[0]?.trim();
	const search = (parent) => parent.children.flatMap((node) => {
		if (node.type === "element") return /^(?:a|pre|table)$/.test(node.tagName) ? [] : search(node);
		if (node.type !== "text") return [];
		const isCode = parent.tagName === "code";
		const value = node.value.split(";")[0]?.trim() ?? "";
		const named = value === lead && (isCode ? /^[a-z]+$/i : /^[a-z]+$/).test(value) && plainColor(value);
		if (named) return [{
			node,
			parent,
			offset: 0,
			color: named,
			isName: true
		}];
		const takesDigits = !listsIssues && (isCode || value === lead && HEX.test(value));
		return colorsInText(node.value, takesDigits).map((each) => ({
			...each,
			node,
			parent,
			isName: false
		}));
	});
	return search(cell);
}
function colorsInText(text, takesDigits) {
	const found = [];
	const blanked = text.replace(/['";!?]|\.(?!\w)/g, " ");
	(0, import_lib.default)(blanked).walk((node) => {
		const { type, value, sourceIndex: offset } = node;
		const isHex = type === "word" && HEX.test(value) && text[offset - 1] !== "/";
		const color = node.type === "function" ? functionColor(node) : isHex && (takesDigits || !LIKE_ISSUE.test(value)) && plainColor(value);
		if (color) found.push({
			offset,
			color
		});
		return value === "" || value.endsWith("gradient");
	});
	return found;
}
function functionColor(node) {
	const text = import_lib.default.stringify(node).replace(/\s+/g, " ");
	if (NEWER_FUNCTION.test(text)) return text;
	const [, base, alpha] = /^rgba?\( ?(#?\w+) ?, ?(\d*\.?\d+) ?\)$/.exec(text) ?? [];
	return base && plainColor(base) ? require_names.q(base).alpha(Number(alpha)).toRgbString() : plainColor(text);
}
function plainColor(text) {
	const color = require_names.q(text);
	return color.isValid() ? color.toRgbString() : void 0;
}
function insertSwatch({ node, parent, offset, color }) {
	const properties = {
		className: ["color-chip"],
		style: `--color: ${color}`
	};
	const rest = {
		type: "text",
		value: node.value.slice(offset)
	};
	node.value = node.value.slice(0, offset);
	const swatch = {
		type: "element",
		tagName: "span",
		properties,
		children: []
	};
	parent.children.splice(parent.children.indexOf(node) + 1, 0, swatch, rest);
}
function elementsIn({ children }) {
	return children.filter((child) => child.type === "element");
}
// src/site/html/markdownToHtml.ts
const SCHEMA = {
	...defaultSchema,
	clobber: []
};
const LITERAL = /^(?:code|pre|kbd|samp|tt)$/;
const SHORT_CELL = 12;
async function markdownToHtml(written, context) {
	const { addOns, origin, sourceHtml } = context;
	const locate = origin && locator(written, origin);
	const formulas = new HeldFormulas();
	const parsed = require_parseMarkdown.parseMarkdown(written);
	const markdown = addOns && locate ? await formulas.take(parsed, written, addOns, locate) : written;
	const diagram = firstDiagram(parsed);
	const drawsDiagrams = Boolean(diagram && locate && addOns?.canDraw(locate(require_nodes.spanOf(diagram))));
	const mdast = markdown === written ? parsed : require_parseMarkdown.parseMarkdown(markdown);
	const alerts = takeAlerts(mdast, markdown);
	if (markdown.includes("<")) settleHtml(mdast, context.showLive !== void 0);
	const unsafe = toHast(mdast, {
		allowDangerousHtml: true,
		clobberPrefix: ""
	});
	const tree = sanitize(require_previewAssets.raw(unsafe, { file: new require_parseMarkdown.VFile(markdown) }), SCHEMA);
	const elements = [];
	require_lib$1.visit(tree, "element", (element) => void elements.push(element));
	for (const element of elements) {
		const alert = element.tagName === "blockquote" && alerts.get(element.position?.start.offset);
		if (alert) toAlertBox(element, alert);
		await finish(element, {
			...context,
			formulas,
			drawsDiagrams
		});
	}
	finishText(tree, formulas, false);
	if (sourceHtml && locate) addSourceLines(tree, {
		written: parsed,
		converted: mdast
	}, locate, sourceHtml, context.opensFile);
	return require_previewAssets.toHtml(tree, { allowDangerousHtml: true });
}
async function inlineHtml(markdown, context) {
	if (!/[^\w\s.,;()'-]|^\s*\d+\.|^\s*-|\n|_|www\./.test(markdown)) return require_engine.escapeHtml(markdown);
	const html = await markdownToHtml(markdown, {
		...context,
		showLive: void 0
	});
	return html.lastIndexOf("<p>") === 0 ? html.replace(/^<p>([\s\S]*)<\/p>$/, "$1") : html;
}
async function finish(element, context) {
	const { slugger, resolve, formulas } = context;
	const { tagName, properties, children } = element;
	for (const name of [
		"href",
		"src",
		"srcSet"
	]) if (properties[name] !== void 0) properties[name] = await resolve(String(properties[name]));
	if (tagName === "img") Object.assign(properties, {
		alt: properties.alt ?? "",
		loading: "lazy"
	});
	if (tagName === "input") properties.ariaLabel = properties.checked ? "Done" : "Not done";
	if (tagName === "table") {
		properties.tabIndex = 0;
		addSwatches(element);
	}
	const letters = tagName === "td" ? textOf(element).length : 0;
	if (letters > SHORT_CELL) properties.style = `--letters: ${letters}`;
	if (/^h[1-6]$/.test(tagName)) {
		const words = children.filter((child) => !isNamedTag(child)).map(textOf);
		properties.id ??= slugger.slug(formulas.asWritten(words.join("")));
		children.push(trusted(`<a class="anchor" href="#${require_engine.escapeHtml(String(properties.id))}" aria-label="Link to this heading"></a>`));
	}
	const [code] = children;
	if (tagName === "pre" && code?.type === "element" && code.tagName === "code" && !isNamedTag(code)) {
		const syntax = String(code.properties.className ?? "").replace("language-", "");
		const html = await fenceHtml(formulas.asWritten(textOf(code).replace(/\n$/, "")), syntax, context);
		Object.assign(element, {
			tagName: "div",
			properties: {},
			children: [trusted(html)]
		});
	}
}
async function fenceHtml(text, syntax, context) {
	if (syntax === "docstrata-live" && context.showLive) return context.showLive(text);
	const html = syntax === "math" && context.formulas.fenceHtml(text) || codeHtml(text, syntax);
	return context.drawsDiagrams && syntax.toLowerCase() === "mermaid" ? `<div class="diagram">${html}</div>` : html;
}
function codeHtml(code, syntax) {
	return `<div class="code"><button class="copy" type="button">Copy</button><pre tabindex="0"><code>${highlight(code, syntax)}</code></pre></div>`;
}
function isNamedTag(node) {
	return node.type === "element" && String(node.properties.className) === "language-docstrata-tag";
}
function trusted(value) {
	return {
		type: "raw",
		value
	};
}
function finishText(parent, formulas, isLiteral) {
	parent.children = parent.children.flatMap((node) => {
		if (node.type === "element") finishText(node, formulas, isLiteral || LITERAL.test(node.tagName));
		if (node.type !== "text") return node;
		return formulas.asNodes(isLiteral ? formulas.asWritten(node.value) : withEmoji(node.value));
	});
}
function firstDiagram(node) {
	if (node.type === "code") return node.lang?.toLowerCase() === "mermaid" ? node : void 0;
	return require_nodes.childrenOf(node).map(firstDiagram).find(Boolean);
}
// \0src/site/client/previewPage.ts?script
var previewPage_default = "(function(){let e=new URL(document.documentElement.dataset.root??`./`,location.href);function t(t){return new Promise((n,r)=>{let i=document.createElement(`script`);document.head.append(Object.assign(i,{src:new URL(`static/${t}.js`,e).href,onload:()=>n(i.data),onerror:r}))})}let n={};async function r(){location.protocol===`file:`&&(n=await t(`embedded`))}let i=e=>e.replace(/[&\"]/g,e=>`&#${e.charCodeAt(0)};`),a=e=>JSON.parse(e?.dataset.resources??`{}`);function o(e){return e.dataset.markup?.replace(/(\\.\\.\\/files\\/[^\\s\"'<>()#?]+)(?:\\?[^\\s\"'<>()#]*)?/g,(e,t)=>n[t]??e)}function s(t,r){let[s,c]=[a(document.documentElement),a(t.closest(`[data-resources]`))],l=e=>[...s[e]??[],...c[e]??[]].map(e=>i(n[e]??e)),u=`isolated`in t.dataset?``:`padding: 16px !important;`,d=r?`height: auto !important; min-height: 0 !important;`:``,f=o(t),p=/^<body\\b[^>]*?\\sclass=[\"']([^\"']*)/i.exec(f??``)?.[1]??``,m=s.htmlClass?` class=\"${i(s.htmlClass)}\"`:``,h=document.createElement(`iframe`);return h.setAttribute(`sandbox`,`allow-scripts`),h.title=t.dataset.label??`Preview`,h.srcdoc=[`<!doctype html><html lang=\"${i(document.documentElement.lang)}\"${m}><meta charset=\"utf-8\"><title>Preview</title>`,`<base href=\"${i(new URL(`files/`,e).href)}\"><script${r?` data-fitted`:``}>(function(){let e=document.currentScript?.hasAttribute(\\`data-fitted\\`),t=e=>parent.postMessage(e,\\`*\\`);function n(){let{body:t}=document,n=t.getBoundingClientRect().bottom+scrollY,{scrollHeight:r}=document.documentElement;!e&&r>innerHeight&&(n=Math.max(n,r));for(let e of[...t.querySelectorAll(\\`*\\`)].slice(0,2e3)){let{position:t,visibility:r,opacity:i}=getComputedStyle(e);if(![\\`fixed\\`,\\`absolute\\`].includes(t)||r===\\`hidden\\`||i===\\`0\\`)continue;let a=e.getBoundingClientRect();a.height>1&&(n=Math.max(n,t===\\`fixed\\`?400:a.bottom+scrollY))}return Math.ceil(n)}let r=!1,i={height:0,viewport:0,width:0};function a(){let e={height:n(),viewport:innerHeight,width:innerWidth},a=e.width===i.width&&e.viewport>i.viewport&&e.height>i.height&&i.height>0?Math.max(400,e.viewport):e.height;e.width>0&&t({height:a,drawn:r}),i=e}addEventListener(\\`DOMContentLoaded\\`,()=>{for(let e of[\\`disabled\\`,\\`checked\\`,\\`required\\`])for(let t of document.querySelectorAll(\\`.pseudo-class-\\${e}\\`))t.setAttribute(e,\\`\\`);document.documentElement.append(...document.querySelectorAll(\\`[data-docstrata-sprites]\\`));let e=document.querySelector(\\`[data-docstrata-select]\\`);e&&getSelection()?.selectAllChildren(e),new ResizeObserver(a).observe(document.body),a()}),addEventListener(\\`load\\`,async()=>{a(),await new Promise(requestAnimationFrame),await new Promise(requestAnimationFrame),r=!0,a()}),addEventListener(\\`keydown\\`,({key:e})=>e===\\`Escape\\`&&t({escape:!0})),addEventListener(\\`submit\\`,e=>e.preventDefault()),addEventListener(\\`click\\`,e=>{e.target.closest?.(\\`a[href]\\`)&&e.preventDefault(),setTimeout(a,300)})})();<\\/script>`,`<style>:where(body) { display: flow-root; }</style>`,...l(`css`).map(e=>`<link rel=\"stylesheet\" href=\"${e}\">`),`<style>html, body { ${d} } body { margin: 0 !important; ${u} }</style>`,...l(`scripts`).map(e=>`<script defer src=\"${e}\"><\\/script>`),`<body class=\"${i(`${s.bodyClass??``} ${p}`.trim())}\">${f}`].join(``),h}let c=/(?<=<\\/?)([a-z][\\w:-]*)|([\\w:@.-]+)(?==[\"'])|(?<==)(\"[^\"]*\"|'[^']*')/i,l=[``,`hljs-name`,`hljs-attr`,`hljs-string`],u=(e,t,n)=>Object.assign(document.createElement(e),{className:t,textContent:n});function d(e){return Object.assign(u(`button`,`show-markup`,`Markup`),{type:`button`,ariaHasPopup:`dialog`,onclick:e})}function f(e,t,n=``){let r=Object.assign(document.createElement(`dialog`),{className:`markup`,ariaLabel:`Markup of ${e}`});r.innerHTML=`<form method=\"dialog\"><h2></h2><button>Close</button></form><div class=\"code\"><button class=\"copy\" type=\"button\" autofocus>Copy</button><pre tabindex=\"0\"><code></code></pre></div>`,r.querySelector(`h2`)?.append(e),n&&r.firstElementChild?.after(u(`p`,``,n));for(let[e,n]of t.split(c).entries())n&&r.querySelector(`code`)?.append(u(`span`,l[e%4]??``,n));r.onclose=()=>r.remove(),document.body.appendChild(r).showModal()}async function p({target:e}){e instanceof HTMLDialogElement&&e.close();let t=e.closest(`button.copy`),n=t?.nextElementSibling;if(t&&n){try{await navigator.clipboard.writeText(n.textContent??``),t.textContent=`Copied`}catch{getSelection()?.selectAllChildren(n),t.textContent=`Selected`}setTimeout(()=>t.replaceChildren(`Copy`),1500)}}function m(){let e=document.body.appendChild(document.createElement(`iframe`));return e.hidden=!0,e.contentDocument?.open(),()=>e.remove()}function h(t,n){document.head.appendChild(document.createElement(`style`)).textContent=`\n    .show-markup { position: fixed; right: 12px; bottom: 12px; padding: 6px 12px; border: 1px solid #8a91a1;\n      border-radius: 6px; background: #fff; color: #1b1f2a; font: 14px system-ui, sans-serif; opacity: 0; }\n    .show-markup:is(:hover, :focus) { opacity: 1; }\n    @media print { .show-markup { display: none; } }`;let r=new URL(`static/site.css`,e).href,i=Object.assign(document.createElement(`link`),{rel:`stylesheet`,href:r});i.onload=i.onerror=()=>f(document.title,t),addEventListener(`click`,p);let a=d(()=>i.isConnected?f(document.title,t):document.head.append(i));return n.srcdoc=n.srcdoc.replace(`<script`,`<script>for (const type of ['pointermove', 'pointerdown'])\n  addEventListener(type, () => parent.postMessage('pointer', '*'))<\\/script><script`),addEventListener(`message`,({data:e})=>e===`pointer`&&a.animate({opacity:[1,1]},3e3)),a}(async function(e){let t=m();document.body.style.margin=`0`,Object.assign(e,{role:`dialog`,ariaModal:`true`,ariaLabel:document.title}),e.id=`preview`,e.before(Object.assign(document.createElement(`a`),{href:`#preview`,hidden:!0})),e.dataset.label=`Preview: ${document.title}`,await r().catch(t);let n=s(e,!(`isolated`in e.dataset));n.style.cssText=`display: block; width: 100%; height: 0; min-height: 100vh; border: 0`,n.onload=()=>setTimeout(t,3e3),addEventListener(`message`,({source:e,data:r})=>{e===n.contentWindow&&typeof r==`object`&&r&&`height`in r&&(n.style.height=`${Math.min(16e3,Number(r.height)||0)}px`,r.drawn&&t())});let{markup:i=``,code:a=i}=e.dataset;e.append(n,a&&h(a,n))})(document.querySelector(`[data-markup]`))})();";
// src/site/pages/previewPages.ts
function previewUrl(id) {
	return `previews/${id}.html`;
}
function previewFiles(previews, lang, commonResources) {
	const list = previews.map(({ id, section, title }) => ({
		id,
		section,
		title,
		url: previewUrl(id)
	}));
	const files = new Map(previews.map((preview) => [previewUrl(preview.id), pageOf(preview, lang)]));
	if (previews.length > 0) {
		const settings = `document.documentElement.dataset.resources = ${JSON.stringify(commonResources)};`;
		files.set("static/preview.js", `${settings}\n${previewPage_default}`);
	}
	return files.set("previews.json", `${JSON.stringify({ previews: list }, void 0, 2)}\n`);
}
function pageOf({ title, markup, code, isolated, resources }, lang) {
	const data = `data-resources="${require_engine.escapeHtml(JSON.stringify(resources))}" data-markup="${require_engine.escapeHtml(markup)}"`;
	const ownCode = code === markup ? "" : ` data-code="${require_engine.escapeHtml(code)}"`;
	return [
		`<!doctype html><html lang="${require_engine.escapeHtml(lang)}" data-root="../"><meta charset="utf-8">`,
		"<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"><link rel=\"icon\" href=\"data:,\">",
		`<title>${require_engine.escapeHtml(title)}</title>`,
		`<div ${data}${ownCode}${isolated ? " data-isolated" : ""}></div>`,
		"<script src=\"../static/preview.js\"><\/script>\n"
	].join("\n");
}
// src/site/pages/exampleView.ts
async function exampleViews(section, context) {
	const { page, assets, resources, marks, isFolded } = context;
	const { examples, details } = section;
	const listed = require_runTemplates.listPreviews(page.path, section, assets.stylingOf(section));
	const compiled = !isFolded && assets.compiledCss(section);
	const sources = [...(details.code ?? []).map((source) => ({
		...source,
		name: marks.onTab("Source", source)
	})), ...compiled ? [{
		name: "CSS",
		code: compiled,
		syntax: "css"
	}] : []];
	const views = [];
	for (const [index, example] of (examples.length === 0 && sources.length > 0 ? [void 0] : examples).entries()) {
		const own = listed.filter((preview) => preview.example === example);
		const previews = [];
		for (const preview of own) previews.push(await previewView(preview, section, context));
		const code = example?.preview && example.showCode ? example.code : void 0;
		const edits = code === void 0 ? void 0 : own.map((preview) => editBetween(code, codeToCopy(preview)));
		const tabs = [...example && (example.showCode || !example.preview) ? codeOf(example) : [], ...index === 0 ? sources : []].map(({ name, code, syntax }, position) => ({
			id: `${section.anchor}--${index}-${position}`,
			name,
			html: codeHtml(code, syntax),
			selected: position === 0
		}));
		views.push({
			title: example?.title || false,
			layerHtml: example ? marks.on(example) : "",
			isolated: example?.type === "isolated",
			height: Number.parseInt(String(example?.options.height), 10) || false,
			resources: JSON.stringify({
				...resources,
				urls: previews.map(({ url }) => url),
				code,
				edits
			}),
			previews,
			hasPreviews: previews.length > 0,
			tabs,
			hasTabs: tabs.length > 0
		});
	}
	return views;
}
function codeOf({ code, template, syntax }) {
	return [{
		name: syntax === "html" ? "Markup" : syntax.toUpperCase(),
		code,
		syntax
	}, ...template === void 0 ? [] : [{
		name: "Template",
		code: template,
		syntax: "handlebars"
	}]];
}
function codeToCopy({ modifier, markup }) {
	return modifier ? require_runTemplates.withoutForcedStates(markup) : markup;
}
function editBetween(plain, changed) {
	const most = Math.min(plain.length, changed.length);
	let [start, tail] = [0, 0];
	while (start < most && plain[start] === changed[start]) start++;
	while (start + tail < most && plain.at(-1 - tail) === changed.at(-1 - tail)) tail++;
	return [
		start,
		plain.length - tail,
		changed.slice(start, changed.length - tail)
	];
}
async function previewView(preview, section, { assets, html, shownPreviews, resources, marks, isFolded }) {
	const { id, example, modifier, wrapped } = preview;
	const name = example.title || section.title;
	const title = modifier ? `${name}, ${modifier.name}` : name;
	const markup = await assets.withMedia(wrapped, section);
	if (!isFolded) {
		assets.check(preview, markup, section);
		const code = example.showCode ? codeToCopy(preview) : "";
		const isolated = example.type === "isolated";
		shownPreviews.push({
			id,
			section: section.id,
			title,
			markup,
			code,
			isolated,
			resources
		});
	}
	return {
		url: isFolded ? "" : previewUrl(id),
		label: `Preview: ${title}`,
		modifier: modifier ? modifier.name : false,
		descriptionHtml: modifier ? await inlineHtml(modifier.description, html) + marks.on(modifier) : false,
		markup
	};
}
// src/site/pages/foldedSections.ts
const ID = /<[a-z][^<>]*? (?:id|name)="([^"]*)"/g;
const TAG = /<[a-z][^<>]*>/g;
const ID_OR_REFERENCE = / (id="|name="|href="#|aria-describedby=")([^"]*)/g;
function foldedSections({ layers, anchor, depth }) {
	return require_engine.inReadingOrder(layers.filter(({ applied }) => !applied)).map((layer, index) => {
		const section = require_engine.sectionOf({
			...layer,
			applied: true
		});
		const templates = require_runTemplates.examplesToRun(section);
		const examples = section.examples.map((example) => templates.includes(example) ? {
			...example,
			preview: false
		} : example);
		return {
			...section,
			examples,
			depth,
			anchor: `${anchor}--replaced-${index + 1}`
		};
	});
}
function withOwnIds(html, prefix) {
	const ids = new Set([...html.matchAll(ID)].map(([, id]) => id));
	const renamed = (whole, start, id) => ids.has(id) ? ` ${start}${require_engine.escapeHtml(prefix)}-${id}` : whole;
	return html.replace(TAG, (tag) => tag.replace(ID_OR_REFERENCE, renamed));
}
// src/site/pages/layerMarks.ts
const HELD = "﷐";
const HELD_IN_NAME = new RegExp(`${HELD}(\\d+)(:?</(?:code|strong)>)`, "g");
var LayerMarks = class {
	leadName;
	#section;
	#names;
	#lead;
	#adders = new Map();
	constructor(section, names) {
		this.#section = section;
		this.#names = names;
		this.#lead = section.layers.find(({ applied }) => applied);
		this.leadName = names.get(this.#lead?.origin.layer ?? "")?.name ?? "";
		if (names.size === 0) return;
		const reading = require_engine.inReadingOrder(section.layers.filter(({ applied }) => applied));
		const match = (items = [], countIn) => {
			const adders = reading.flatMap((layer) => Array(countIn(layer.note)).fill(this.#nameOf(layer)));
			for (const [index, item] of items.entries()) if (!adders[index] || !this.#adders.has(item)) this.#adders.set(item, adders[index]);
		};
		match(section.passages, ({ passage }) => passage.text ? 1 : 0);
		match(section.examples, ({ examples }) => examples.length);
		for (const list of Object.keys(section.details)) match(section.details[list], ({ details }) => details[list]?.length ?? 0);
	}
	on(item) {
		const name = this.#adders.get(item);
		return name ? mark(`Added by ${name}`) : "";
	}
	onPassage(index, html) {
		const label = this.on(this.#section.passages[index]);
		return label && html ? `<div class="added">${label}${html}</div>` : html;
	}
	onTab(title, item) {
		return this.#adders.get(item) ? `${title} from ${this.#adders.get(item)}` : title;
	}
	onHeading() {
		const { layers } = this.#section;
		if (!this.#lead || this.#names.size === 0) return "";
		const { origin, note } = this.#lead;
		const isReplaced = layers[0]?.origin.layer !== origin.layer;
		const whole = isReplaced || this.#names.get(origin.layer)?.isLater;
		const words = require_engine.inReadingOrder(layers).flatMap((layer) => {
			const { title } = layer.note;
			const name = layer.applied && title && title !== note.title && this.#nameOf(layer);
			return name ? mark(`“${title}” added by ${name}`) : [];
		});
		return (whole ? mark(`${isReplaced ? "Replaced" : "Added"} by ${this.leadName}`) : "") + words.join("");
	}
	async onTables(details, render) {
		const added = require_engine.describedIn(details).filter((item) => this.#adders.get(item));
		const held = new Map(added.map((item, index) => [item, {
			...item,
			name: `${item.name}${HELD}${index}`
		}]));
		const lists = Object.entries(details).map(([list, items]) => [list, items?.map((item) => held.get(item) ?? item)]);
		return (await render(Object.fromEntries(lists))).replace(HELD_IN_NAME, (_, index, end) => end + this.on(added[index]));
	}
	#nameOf({ origin }) {
		return origin.layer === this.#lead?.origin.layer ? void 0 : this.#names.get(origin.layer)?.name;
	}
};
function mark(text) {
	return ` <small class="layer">${require_engine.escapeHtml(text)}</small>`;
}
// src/site/pages/sectionView.ts
async function sectionView(written, context, live) {
	const { text, map, assets, urlOf, renderPartial } = context;
	const html = {
		...context.html,
		origin: written.origins[0] ?? context.page.claimant
	};
	const section = {
		...written,
		details: text.details(written, true)
	};
	const { badges = [], colors = [], fonts = [], modifiers = [], ...tabular } = section.details;
	if (tabular.fields && require_runTemplates.wrapperOf(section)) tabular.fields = tabular.fields.filter(({ name }) => name !== "wrapper");
	const marks = new LayerMarks(section, context.layerNames);
	const resources = live ? assets.resourcesOf(live, true) : assets.resourcesOf(written);
	const showLive = async (markup) => renderPartial("figure", {
		label: `Figure in ${section.title}`,
		resources: JSON.stringify(assets.resourcesOf(live ?? section, true)),
		markup: await assets.withMedia(markup, section)
	});
	let bodyHtml = "";
	for (const [index, markdown] of text.apart(section.passages, section.depth).entries()) {
		const origin = section.passages[index] ?? html.origin;
		bodyHtml += marks.onPassage(index, await markdownToHtml(markdown, {
			...html,
			showLive,
			origin
		}));
	}
	const examples = await exampleViews(section, {
		...context,
		html,
		resources,
		marks,
		isFolded: Boolean(live)
	});
	const tablesHtml = await marks.onTables(examples.some(({ hasPreviews }) => hasPreviews) ? tabular : {
		...tabular,
		modifiers
	}, async (details) => {
		const tables = require_engine.renderTables(details);
		return tables.length > 0 ? markdownToHtml(tables.join("\n\n"), html) : "";
	});
	const related = [];
	for (const other of live ? [] : assets.relatedTo(written)) {
		const markup = await assets.withMedia(require_runTemplates.wrap(other.examples[0]?.code ?? "", require_runTemplates.wrapperOf(other, other.examples[0])), other);
		related.push({
			title: other.title,
			url: urlOf(other),
			label: `Preview: ${other.title}`,
			markup,
			resources: JSON.stringify(assets.resourcesOf(other))
		});
	}
	const specimen = async (variable, style) => ({
		name: variable.name,
		value: variable.value,
		style,
		descriptionHtml: await inlineHtml(variable.description, html) + marks.on(variable)
	});
	const folded = [];
	for (const hidden of context.layerNames.size > 0 ? foldedSections(written) : []) {
		const apart = {
			...context,
			html: {
				...context.html,
				slugger: new require_engine.BananaSlug()
			}
		};
		folded.push(await assets.withoutWarnings(() => sectionView(hidden, apart, written)));
	}
	const own = (html) => live ? withOwnIds(html, section.anchor) : html;
	return {
		id: section.id,
		anchor: section.anchor,
		level: Math.min(6, section.depth),
		title: section.title,
		titleHtml: titleHtml(section.title),
		layerHtml: live ? "" : marks.onHeading(),
		fields: section.data,
		badges: [...new Set(badges)].map((badge) => ({
			name: require_start.capitalize(badge),
			kind: require_engine.toKey(badge),
			layerHtml: marks.on(badge)
		})),
		bodyHtml: own(bodyHtml),
		examples,
		hasColors: colors.length > 0,
		colors: await Promise.all(colors.map((color) => specimen(color, styleFor("background", resolved(color, colors))))),
		hasFonts: fonts.length > 0,
		fonts: await Promise.all(fonts.map((font) => specimen(font, styleFor(fontProperty(font), resolved(font, fonts))))),
		tablesHtml: own(tablesHtml),
		hasRelated: related.length > 0,
		related,
		isFolded: Boolean(live),
		hasFolded: folded.length > 0,
		folded,
		replacedBy: marks.leadName,
		hasLayers: section.layers.length > 0,
		layers: [...new Map(require_engine.inReadingOrder(section.layers).map((layer) => [`${layer.origin.role} ${layer.origin.path}`, layer])).values()].map(({ origin, applied }) => ({
			role: `${require_start.capitalize(require_engine.ROLE_VERBS[origin.role])} in`,
			path: origin.path,
			url: !origin.external && map.sourceUrl(origin.path)?.concat(`#L${origin.line}`) || false,
			overridden: !applied
		}))
	};
}
function titleHtml(title) {
	return title.split(/`([^`]+)`/).map((part, index) => index % 2 ? `<code>${require_engine.escapeHtml(part)}</code>` : require_engine.escapeHtml(withEmoji(part))).join("");
}
function resolved({ value }, all) {
	return all.find(({ name }) => value === name || value === `var(${name})`)?.value ?? value;
}
function fontProperty({ name, value }) {
	if (/^(?:[1-9]00|bold|bolder|lighter)$/.test(value)) return "font-weight";
	if (/^[\d.]+$/.test(value) || /line|leading/.test(name)) return "line-height";
	if (/^-?[\d.]+[a-z%]+$/.test(value)) return /spacing|tracking/.test(name) ? "letter-spacing" : "font-size";
	return /\d[a-z%]+[ /]/.test(value) ? "font" : "font-family";
}
function styleFor(property, value) {
	const functions = value.match(/[\w-]*\(/g) ?? [];
	return /^[\p{L}\p{N}\s#%.,/()'"+-]*$/u.test(value) && functions.every((name) => /^(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color(?:-mix)?|calc|(?:linear|radial)-gradient)\($/.test(name)) ? `${property}: ${value}` : "";
}
// src/site/pages/navigation.ts
const PROSE_DEPTH = 3;
function pagesBelow(pages) {
	const below = new Map();
	for (const page of pages) require_engine.addTo(below, page.parent?.path, page);
	return below;
}
function navigationFor(from, below, map, parent) {
	return (below.get(parent) ?? []).map((page) => {
		const current = map.placeOf(page.path) === from;
		const pages = navigationFor(from, below, map, page.path);
		const children = [...current ? sectionItems(page, from, map) : [], ...pages];
		const open = current || parent === void 0 || pages.some((item) => item.open);
		return {
			titleHtml: titleHtml(page.title),
			url: map.url(from, page.path),
			current,
			open,
			hasChildren: children.length > 0,
			children
		};
	});
}
function sectionItems(page, from, map) {
	const top = [];
	let open = [];
	for (const [index, { depth, title, anchor }] of page.sections.entries()) {
		const isTitle = depth === 1 && title === page.title && index <= 1;
		if (depth === 0 || isTitle || page.layout === "prose" && depth > PROSE_DEPTH) continue;
		const item = {
			titleHtml: titleHtml(title || "Untitled"),
			url: map.url(from, page.path, anchor),
			current: false,
			open: false,
			hasChildren: false,
			children: []
		};
		open = open.filter((above) => above.depth < depth);
		const parent = open.at(-1)?.item;
		(parent?.children ?? top).push(item);
		if (parent) parent.hasChildren = true;
		open.push({
			depth,
			item
		});
	}
	return top;
}
// src/site/pages/notesPages.ts
async function notesPages(dialects, site, settingsPlace) {
	const pages = dialects.map(({ name, dialect: { siteNotes, linkSiteNotes } }) => {
		return siteNotes ? pagesOf(require_start.joinPath(siteNotes), {
			path: "project-notes.md",
			title: "Project notes"
		}, name, site, settingsPlace, linkSiteNotes) : [];
	});
	return (await Promise.all(pages)).flat();
}
async function homepage(name, site, settingsPlace) {
	const [made] = name ? await pagesOf(require_start.joinPath(name), {
		path: "home.md",
		title: "Home"
	}, "site", site, settingsPlace) : [];
	return made && {
		...made,
		path: "<home>.md"
	};
}
async function pagesOf(path, page, dialect, site, settingsPlace, link) {
	const bytes = site.require(path, "setting", settingsPlace);
	if (!bytes) return [];
	const written = require_project.decodeText(bytes) ?? "";
	const lines = (await link?.(written) ?? written).split("\n").map((text, index) => ({
		text,
		line: index + 1
	}));
	const file = {
		path,
		layer: ".",
		external: false,
		dialect,
		notes: [],
		targets: new Map(),
		attachments: new Map()
	};
	const passage = await require_engine.withOutline(require_engine.toPassage(require_frontMatter.splitFrontMatter(lines).rest), false);
	return require_engine.prosePages([{
		file,
		note: {
			kind: "prose",
			page,
			passage,
			stretches: require_engine.stretchesOf(passage)
		}
	}]);
}
// src/site/pages/proseHtml.ts
async function proseHtml({ page, text, html, map, renderPartial }) {
	const passages = page.text ?? [];
	const origins = (page.split?.whole ?? page).sections.flatMap((section) => section.origins);
	const external = new Set(origins.filter((origin) => origin.external).map(({ path }) => path));
	const sourceHtml = ({ path, line }) => renderPartial("source", {
		path,
		url: !external.has(path) && map.sourceUrl(path)?.concat(`#L${line}`) || false
	});
	const texts = text.apart(passages);
	let [result, next] = ["", 0];
	for (const markdown of require_engine.withContents(page, text, texts)) {
		const origin = markdown === texts[next] ? passages[next++] : void 0;
		const opensFile = origin?.path !== passages[next - 2]?.path;
		result += await markdownToHtml(markdown, origin ? {
			...html,
			origin,
			sourceHtml,
			opensFile
		} : html);
	}
	return result;
}
// src/site/pages/searchIndex.ts
function searchEntries(pages, map) {
	return pages.flatMap(({ path, title: name, sections }) => {
		const [page, url] = [withEmoji(name), map.url(HOME, path)];
		const entries = sections.map((section) => ({
			title: withEmoji(section.title) || page,
			page,
			url: url + (section.anchor && `#${encodeURI(section.anchor)}`),
			...wordsOf(section)
		}));
		if (entries.some(({ title }) => title === page)) return entries;
		return [{
			title: page,
			page,
			url,
			names: "",
			text: "",
			code: ""
		}, ...entries];
	});
}
function wordsOf({ id, body, examples, details, origins }) {
	const items = require_engine.describedIn(details);
	const once = (texts) => [...new Set(texts.flatMap((text) => text.split(/\s+/)))].join(" ");
	const classes = examples.flatMap(({ code }) => code.match(/(?<=class=["'])[^"']*/g) ?? []);
	const texts = [
		body,
		...examples.map(({ title }) => title),
		...items.map(require_engine.markdownOf),
		...details.badges ?? []
	];
	return {
		names: once([
			id,
			...items.map(({ name }) => name),
			...classes
		]),
		text: texts.map(plainText).join(" ").replace(/\s+/g, " ").trim(),
		code: once([
			...[...examples, ...details.code ?? []].map(({ code }) => code),
			...examples.map(({ template = "" }) => template),
			...(details.parameters ?? []).flatMap(({ type = "", defaultValue = "" }) => [type, defaultValue]),
			...[
				details.variables,
				details.colors,
				details.fonts
			].flatMap((list = []) => list.map(({ value }) => value)),
			...origins.map(({ path }) => path)
		])
	};
}
function plainText(markdown) {
	const closed = new Set([
		"br",
		"hr",
		...markdown.match(/(?<=<\/)[\w-]+/g) ?? []
	]);
	const text = markdown.replace(/<([a-z][\w-]*)>/gi, (tag, name) => closed.has(name) ? tag : name);
	return require_engine.plainTitle(text.replace(/^[\s#>|*-]+|\|/gm, " "));
}
// src/site/theme/styles.ts
const STYLES = [
	":root {\n  color-scheme: light dark;\n  --accent: light-dark(#3a4fd0, #9db0ff);\n  --text: light-dark(#1b1f2a, #e4e7ef);\n  --muted: light-dark(#565e70, #a2aabd);\n  --page: light-dark(#fff, #12151c);\n  --panel: light-dark(#f6f7fa, #1a1e28);\n  --line: light-dark(#dfe2ea, #2e3444);\n  --tint: color-mix(in srgb, var(--accent) 10%, var(--page));\n  --mono: ui-monospace, \"SF Mono\", \"Cascadia Code\", Menlo, Consolas, \"DejaVu Sans Mono\", monospace;\n  --bar: 3.5rem;\n  --side: 18rem;\n}\n/* Not the page's `scroll-padding`: a browser would scroll to get the bar's own controls out from under the bar. */\n:where(body :not(.skip, .bar, .bar *, .sidebar *, dialog *)) {\n  scroll-margin-top: calc(var(--bar) + 1rem);\n}\n/* Room below a linked place, so that one near the end of the page also reaches the top. */\n@media screen {\n  :target::before {\n    position: absolute;\n    width: 1px;\n    height: calc(100vh - var(--bar) - 1rem);\n    content: \"\";\n    pointer-events: none;\n  }\n}\n:root[data-theme=\"light\"] {\n  color-scheme: light;\n}\n:root[data-theme=\"dark\"] {\n  color-scheme: dark;\n}\n\n*,\n*::before,\n*::after {\n  box-sizing: border-box;\n}\nbody {\n  margin: 0;\n  background: var(--page);\n  color: var(--text);\n  font:\n    1rem / 1.6 system-ui,\n    -apple-system,\n    \"Segoe UI\",\n    Roboto,\n    \"Liberation Sans\",\n    sans-serif;\n  overflow-wrap: break-word;\n}\na {\n  color: var(--accent);\n  text-underline-offset: 0.15em;\n}\nbutton,\ninput,\nselect {\n  color: inherit;\n  font: inherit;\n}\nbutton {\n  padding: 0;\n  border: 0;\n  background: none;\n  cursor: pointer;\n}\n:focus-visible {\n  outline: 2px solid var(--accent);\n  outline-offset: -1px;\n}\ncode,\nkbd,\npre {\n  font-family: var(--mono);\n}\ncode {\n  font-size: 0.875em;\n}\nkbd {\n  padding: 0 0.4em;\n  border: 1px solid var(--line);\n  border-radius: 4px;\n  background: var(--page);\n  font-size: 0.8em;\n}\n/* Icons. Mermaid measures its drawings on the page, and they are none. */\nsvg:where(:not([id^=\"docstrata-diagram\"], [id^=\"docstrata-diagram\"] *)) {\n  width: 1.25rem;\n  height: 1.25rem;\n  fill: none;\n  stroke: currentColor;\n  stroke-linecap: round;\n  stroke-linejoin: round;\n  stroke-width: 1.6;\n}\n.skip {\n  position: fixed;\n  z-index: 9;\n  top: -4rem;\n  left: 1rem;\n  padding: 0.5rem 1rem;\n  background: var(--page);\n}\n.skip:focus {\n  top: 0.5rem;\n}\n.icon {\n  display: grid;\n  flex: none;\n  width: 2.25rem;\n  height: 2.25rem;\n  place-items: center;\n  border-radius: 8px;\n  color: var(--muted);\n}\n.icon:hover {\n  background: var(--tint);\n  color: var(--accent);\n}\n",
	".bar {\n  position: sticky;\n  z-index: 3;\n  top: 0;\n  display: flex;\n  height: var(--bar);\n  align-items: center;\n  gap: 0.4rem;\n  padding: 0 1rem 0 1.5rem;\n  border-bottom: 1px solid var(--line);\n  background: var(--page);\n}\n.brand {\n  display: flex;\n  min-width: 0;\n  align-items: center;\n  gap: 0.6rem;\n  margin-right: auto;\n  color: inherit;\n  font-size: 1.05rem;\n  font-weight: 700;\n  text-decoration: none;\n}\n.brand img {\n  max-width: 9rem;\n  height: 1.75rem;\n}\n.brand span {\n  overflow: hidden;\n  text-overflow: ellipsis;\n  white-space: nowrap;\n}\n.find {\n  display: flex;\n  width: 16rem;\n  height: 2.25rem;\n  align-items: center;\n  gap: 0.5rem;\n  padding: 0 0.6rem;\n  border: 1px solid var(--line);\n  border-radius: 8px;\n  background: var(--panel);\n  color: var(--muted);\n  font-size: 0.9rem;\n}\n.find kbd {\n  margin-left: auto;\n}\n.menu {\n  display: none;\n}\n.sidebar {\n  position: fixed;\n  z-index: 2;\n  overflow-y: auto;\n  width: var(--side);\n  padding: 1.25rem 0.75rem 3rem;\n  border-right: 1px solid var(--line);\n  background: var(--panel);\n  font-size: 0.9rem;\n  inset: var(--bar) auto 0 0;\n  line-height: 1.35;\n  overscroll-behavior: contain;\n}\n.sidebar ul {\n  margin: 0;\n  padding: 0;\n  list-style: none;\n}\n.sidebar li {\n  position: relative;\n}\n.sidebar a {\n  display: block;\n  padding: 0.35rem 2rem 0.35rem 0.75rem;\n  border-radius: 6px;\n  color: var(--muted);\n  text-decoration: none;\n}\n.sidebar a:hover {\n  color: var(--text);\n}\n.sidebar a[aria-current] {\n  color: var(--accent);\n  font-weight: 600;\n}\n.sidebar a[aria-current=\"location\"] {\n  background: var(--tint);\n  font-weight: 400;\n}\n.sidebar > ul > li {\n  margin-bottom: 0.9rem;\n}\n.sidebar > ul > li > a {\n  color: var(--text);\n  font-weight: 700;\n}\n.sidebar li li ul {\n  margin-left: 0.75rem;\n  padding-left: 0.25rem;\n  border-left: 1px solid var(--line);\n}\n.twist {\n  position: absolute;\n  top: 0;\n  right: 0;\n  width: 1.9rem;\n  height: 1.9rem;\n  color: var(--muted);\n}\n.twist::before {\n  display: block;\n  width: 0.4rem;\n  height: 0.4rem;\n  margin: auto;\n  border: solid;\n  border-width: 0 1.5px 1.5px 0;\n  content: \"\";\n  rotate: 45deg;\n}\n.twist[aria-expanded=\"false\"]::before {\n  rotate: -45deg;\n}\n.twist[aria-expanded=\"false\"] + ul {\n  display: none;\n}\n.column {\n  margin-left: var(--side);\n  padding: 2.5rem 3rem 4rem;\n}\nmain,\n.pager {\n  max-width: 64rem;\n  margin: 0 auto;\n}\n.layout-prose,\n.layout-prose + .pager {\n  max-width: 46rem;\n}\n.pager {\n  display: flex;\n  gap: 1rem;\n  margin-top: 4rem;\n}\n.pager a {\n  min-width: 0;\n  padding: 0.7rem 1.1rem;\n  border: 1px solid var(--line);\n  border-radius: 10px;\n  text-decoration: none;\n}\n.pager a:hover,\n.card:hover {\n  border-color: var(--accent);\n}\n.pager small {\n  display: block;\n  color: var(--muted);\n}\n.pager [rel=\"next\"] {\n  margin-left: auto;\n  text-align: right;\n}\n",
	"h1,\nh2,\nh3,\nh4,\nh5,\nh6 {\n  margin: 1.8em 0 0.5em;\n  letter-spacing: -0.01em;\n  line-height: 1.25;\n  overflow-wrap: anywhere;\n}\nh1 {\n  margin-top: 0;\n  font-size: 2.1rem;\n  letter-spacing: -0.025em;\n}\nh2 {\n  font-size: 1.5rem;\n}\nh3 {\n  font-size: 1.2rem;\n}\nh4,\nh5,\nh6 {\n  font-size: 1rem;\n}\n.anchor {\n  margin-left: 0.35em;\n  font-weight: 400;\n  opacity: 0;\n  text-decoration: none;\n}\n.anchor::before {\n  content: \"#\";\n}\n:hover > .anchor,\n.anchor:focus {\n  opacity: 1;\n}\n@media (hover: none), (width <= 56rem) {\n  .anchor {\n    color: var(--muted);\n    opacity: 1;\n  }\n}\n.summary {\n  margin-top: -0.5rem;\n  color: var(--muted);\n}\n.prose h1:not(:first-child) {\n  margin-top: 1.6em;\n}\n.prose :is(p, ul, ol, dl, blockquote) {\n  max-width: 46rem;\n}\n.prose :not(pre) > code {\n  padding: 0.1em 0.35em;\n  border-radius: 4px;\n  background: var(--panel);\n}\n:is(.prose, .section) img {\n  max-width: 100%;\n}\n.prose img[width][height] {\n  height: auto;\n}\n.prose pre {\n  overflow-x: auto;\n}\n.prose blockquote {\n  margin-inline: 0;\n  padding-left: 1rem;\n  border-left: 3px solid var(--line);\n  color: var(--muted);\n}\n.prose dt {\n  font-weight: 600;\n}\n.prose :is(dt, dd) p {\n  margin: 0.2em 0;\n}\n.prose hr {\n  border: 0;\n  border-top: 1px solid var(--line);\n}\n.prose table {\n  display: block;\n  overflow-x: auto;\n  margin: 1.25rem 0;\n  border-collapse: collapse;\n  font-size: 0.93rem;\n}\n.prose :is(th, td) {\n  padding: 0.45rem 1.5rem 0.45rem 0;\n  border-bottom: 1px solid var(--line);\n  vertical-align: top;\n}\n/* A table scrolls rather than squeeze a sentence to a word on each line. */\n@media screen {\n  .prose td {\n    min-width: min(var(--letters) * 0.4ch + 2rem, 22ch);\n  }\n}\n.prose th:not([align]) {\n  text-align: left;\n}\n.prose td:first-child code {\n  white-space: nowrap;\n}\n.prose .code {\n  margin: 1rem 0;\n  border: 1px solid var(--line);\n  border-radius: 8px;\n}\n.cards {\n  display: grid;\n  gap: 1rem;\n  margin-top: 2rem;\n  grid-template-columns: repeat(auto-fill, minmax(14.5rem, 1fr));\n}\n.cards:not(:has(.card)) {\n  display: none;\n}\n.card {\n  padding: 1.1rem 1.25rem;\n  border: 1px solid var(--line);\n  border-radius: 12px;\n}\n.card h2 {\n  margin: 0 0 0.5rem;\n  font-size: 1.1rem;\n}\n.card ul {\n  margin: 0;\n  padding: 0;\n  font-size: 0.9rem;\n  line-height: 1.4;\n  list-style: none;\n}\n.card li {\n  padding: 0.2rem 0;\n}\n.card a {\n  color: inherit;\n  text-decoration: none;\n}\n.card li,\n.card li a {\n  color: var(--muted);\n}\n.card a:hover {\n  color: var(--accent);\n  text-decoration: underline;\n}\n",
	".alert {\n  max-width: 46rem;\n  margin: 1rem 0;\n  padding: 0.6rem 1rem;\n  border-left: 4px solid var(--alert);\n  border-radius: 0 8px 8px 0;\n  background: color-mix(in srgb, var(--alert) 6%, var(--page));\n}\n.alert > :last-child {\n  margin-bottom: 0;\n}\n.alert-label {\n  margin: 0;\n  color: var(--alert);\n  font-weight: 600;\n  break-after: avoid;\n}\n.alert-label + * {\n  margin-top: 0.2rem;\n}\n.alert-note {\n  --alert: light-dark(#0b5cc4, #79b4ff);\n}\n.alert-tip {\n  --alert: light-dark(#17702f, #62cc7c);\n}\n.alert-important {\n  --alert: light-dark(#7040cc, #c2a1ff);\n}\n.alert-warning {\n  --alert: light-dark(#855700, #e3b341);\n}\n.alert-caution {\n  --alert: light-dark(#b8202b, #ff8f87);\n}\n\nmath {\n  font-size: 1.1em;\n}\n/* What cannot wrap scrolls. The padding is for accents and slanted letters, which reach beyond their boxes. */\n.inline-formula {\n  display: inline-flex;\n  overflow: auto hidden;\n  max-width: calc(100% + 1em);\n  margin: -0.5em;\n  padding: 0.5em;\n}\n.formula {\n  display: block;\n  overflow: auto hidden;\n  margin: 0.75rem 0;\n  padding: 0.25rem 0;\n  break-inside: avoid;\n}\n\n.drawing {\n  overflow-x: auto;\n  margin: 1.25rem 0;\n  /* A diagram's own styles cannot put anything over the page. */\n  contain: paint;\n  line-height: normal;\n  text-align: center;\n  break-inside: avoid;\n  print-color-adjust: exact;\n}\n.drawing-dark {\n  display: none;\n}\n@media screen {\n  :root[data-theme=\"dark\"] .drawing-light {\n    display: none;\n  }\n  :root[data-theme=\"dark\"] .drawing-dark {\n    display: block;\n  }\n}\n@media screen and (prefers-color-scheme: dark) {\n  :root:not([data-theme=\"light\"]) .drawing-light {\n    display: none;\n  }\n  :root:not([data-theme=\"light\"]) .drawing-dark {\n    display: block;\n  }\n}\n.diagram-error {\n  color: var(--muted);\n  font: 0.8rem / 1.4 var(--mono);\n  white-space: pre-wrap;\n}\n",
	".section + .section {\n  margin-top: 3rem;\n}\n.section + .level-2 {\n  padding-top: 2.5rem;\n  border-top: 1px solid var(--line);\n}\n.heading {\n  display: flex;\n  flex-wrap: wrap;\n  align-items: center;\n  gap: 0.25rem 0.5rem;\n}\n.heading > * {\n  margin: 0;\n}\n.badge {\n  padding: 0.05rem 0.6rem;\n  border-radius: 1rem;\n  background: light-dark(#e6eaff, #252f5c);\n  color: light-dark(#2c3ca5, #c3ceff);\n  font-size: 0.78rem;\n  font-weight: 600;\n}\n.badge-deprecated {\n  background: light-dark(#fde5e3, #4d1f1d);\n  color: light-dark(#9c1f16, #ffc1ba);\n}\n.badge-work-in-progress {\n  background: light-dark(#fdf0cd, #43350f);\n  color: light-dark(#6e4d00, #f5d98b);\n}\n.layers {\n  display: flex;\n  flex-wrap: wrap;\n  align-items: baseline;\n  gap: 0 0.9rem;\n  margin: 0.3rem 0 1rem;\n  color: var(--muted);\n  font-size: 0.8rem;\n  overflow-wrap: anywhere;\n}\n.prose :is(h1, h2, h3, h4, h5, h6):has(+ .layers) {\n  margin-bottom: 0;\n}\n.prose .layers {\n  margin-bottom: 0.6rem;\n  break-after: avoid;\n}\n.prose :not(h1, h2, h3, h4, h5, h6) + .layers {\n  margin: 1.5rem 0 -0.6rem;\n}\n.layers a {\n  color: inherit;\n}\n.overridden {\n  font-style: italic;\n}\n.swatches,\n.specimens {\n  margin: 1.25rem 0;\n  padding: 0;\n  font-size: 0.85rem;\n  list-style: none;\n}\n.swatches {\n  display: grid;\n  gap: 1.25rem 1rem;\n  grid-template-columns: repeat(auto-fill, minmax(9.5rem, 1fr));\n}\n.swatches li > * {\n  display: block;\n  overflow-wrap: anywhere;\n}\n.swatch {\n  overflow: hidden;\n  height: 4.5rem;\n  margin-bottom: 0.4rem;\n  border: 1px solid var(--line);\n  border-radius: 10px;\n  background: repeating-conic-gradient(#e8e8e8 0 25%, #fff 0 50%) 0 0 / 16px 16px;\n}\n.swatch span {\n  display: block;\n  height: 100%;\n}\n/* The colour lies over a chequerboard, which shows through where it is transparent. */\n.color-chip {\n  display: inline-block;\n  width: 1.25rem;\n  height: 1.25rem;\n  margin-right: 0.4em;\n  border: 1px solid light-dark(#8a91a1, #7b8499);\n  border-radius: 4px;\n  background:\n    linear-gradient(var(--color) 0 0),\n    repeating-conic-gradient(#ccc 0 25%, #fff 0 50%) 0 0 / 9px 9px;\n  forced-color-adjust: none;\n  vertical-align: -0.3rem;\n}\n.swatches :is(code, div),\n.specimens :is(code, span) {\n  color: var(--muted);\n}\n.specimens li {\n  padding: 1rem 0;\n  border-bottom: 1px solid var(--line);\n}\n.specimen {\n  overflow: hidden;\n  margin: 0 0 0.25rem;\n  font-size: 1.6rem;\n  line-height: 1.3;\n}\n:is(.related, .replaced) summary {\n  color: var(--accent);\n  cursor: pointer;\n}\n.layer {\n  display: inline-block;\n  padding: 0 0.45rem;\n  border: 1px solid var(--line);\n  border-radius: 5px;\n  color: var(--muted);\n  font-size: 0.75rem;\n  font-weight: 400;\n  line-height: 1.5;\n  overflow-wrap: anywhere;\n}\n.caption .layer {\n  margin-inline-start: 0.3rem;\n}\n.added,\n.replaced .section {\n  margin: 1.25rem 0;\n  padding-inline-start: 1rem;\n  border-inline-start: 2px solid var(--line);\n}\n.added > .layer {\n  padding: 0;\n  border: 0;\n}\n.added > .layer + * {\n  margin-top: 0.1rem;\n}\n.replaced summary {\n  font-size: 0.88rem;\n}\n.replaced .section {\n  padding-top: 0;\n  border-top: 0;\n  border-inline-start-style: dashed;\n}\n",
	".example,\n.figure {\n  overflow: hidden;\n  margin: 1.25rem 0;\n  border: 1px solid var(--line);\n  border-radius: 10px;\n}\n.toolbar {\n  display: flex;\n  min-height: 2.6rem;\n  align-items: center;\n  gap: 0.5rem;\n  padding: 0 0.3rem 0 1rem;\n  border-bottom: 1px solid var(--line);\n  color: var(--muted);\n  font-size: 0.82rem;\n}\n.caption {\n  min-width: 0;\n  margin-right: auto;\n  padding: 0.4rem 0;\n  color: var(--text);\n  font-size: 0.88rem;\n  font-weight: 600;\n  line-height: 1.35;\n}\n/* Presets are for themes whose example template has them. */\n.presets,\n.width {\n  flex: none;\n  white-space: nowrap;\n}\n.presets button {\n  padding: 0.25rem 0.5rem;\n  border-radius: 6px;\n}\n.presets button:hover {\n  background: var(--tint);\n  color: var(--accent);\n}\n.width input {\n  width: 3.4rem;\n  padding: 0.15rem 0.4rem;\n  border: 1px solid var(--line);\n  border-radius: 6px;\n  appearance: textfield;\n  background: none;\n  text-align: right;\n}\n.width input::-webkit-inner-spin-button {\n  display: none;\n}\n.stage {\n  --handle: 12px;\n  display: flex;\n  overflow-x: auto;\n  background: repeating-linear-gradient(-45deg, var(--panel) 0 6px, var(--page) 6px 12px);\n}\n.viewport {\n  width: calc(100% - var(--handle, 0px));\n  flex: none;\n}\n.handle {\n  display: grid;\n  width: var(--handle);\n  flex: none;\n  place-items: center;\n  border-left: 1px solid var(--line);\n  background: var(--panel);\n  cursor: ew-resize;\n  touch-action: none;\n}\n/* A frame under the pointer would take the rest of the drag. */\n.stage:has(.handle:active) iframe {\n  pointer-events: none;\n}\n.handle::before {\n  width: 3px;\n  height: 1.5rem;\n  border-radius: 2px;\n  background: var(--muted);\n  content: \"\";\n  opacity: 0.5;\n}\n.modifier {\n  display: flow-root;\n  padding: 0.3rem 1rem;\n  border-block: 1px solid var(--line);\n  background: var(--panel);\n  color: var(--muted);\n  font-size: 0.82rem;\n}\n.modifier > code:first-child {\n  margin-right: 0.4rem;\n  color: var(--text);\n  font-size: 1em;\n}\n.modifier .show-markup {\n  margin: -0.15rem -0.5rem -0.15rem 0.5rem;\n  padding: 0.15rem 0.5rem;\n  border-radius: 6px;\n  float: right;\n}\n.modifier .show-markup:hover {\n  background: var(--tint);\n}\n.show-markup {\n  color: var(--accent);\n}\n/* A cell of a grid has room only for a sign. */\n.small .modifier .show-markup {\n  margin: -0.3rem -0.5rem -0.3rem 0;\n  padding: 0.3rem 0.5rem;\n  font-size: 0;\n}\n.small .show-markup::before {\n  content: \"</>\";\n  font-size: 0.72rem;\n}\n.preview {\n  height: 5rem;\n  background: #fff;\n}\niframe {\n  display: block;\n  width: 100%;\n  height: 100%;\n  border: 0;\n  background: #fff;\n  color-scheme: light;\n}\n.tabs {\n  display: flex;\n  flex-wrap: wrap;\n  padding: 0 4.5rem 0 0.4rem;\n  border-top: 1px solid var(--line);\n  background: var(--panel);\n  font-size: 0.8rem;\n}\n.tabs:first-child,\n.toolbar + .tabs {\n  border-top: 0;\n}\n.tabs button {\n  padding: 0.45rem 0.6rem;\n  border-bottom: 2px solid transparent;\n  color: var(--muted);\n}\n.tabs [aria-selected=\"true\"] {\n  border-color: var(--accent);\n  color: var(--text);\n}\n.without-code .stage ~ * {\n  display: none;\n}\n/* Copy stands beside code that leaves room for it, and above all other code. */\n.code {\n  position: relative;\n  display: flex;\n  flex-flow: row-reverse wrap;\n  border-radius: inherit;\n  background: var(--panel);\n}\n.code pre {\n  overflow: auto;\n  max-height: 22rem;\n  flex: auto;\n  margin: 0;\n  padding: 0.85rem 1rem;\n  font-size: 0.92rem;\n  line-height: 1.5;\n  tab-size: 2;\n}\n.copy {\n  align-self: start;\n  margin: 0.5rem 0.5rem 0 0;\n  padding: 0.2rem 0.6rem;\n  border: 1px solid var(--line);\n  border-radius: 6px;\n  background: var(--page);\n  color: var(--muted);\n  font-size: 0.78rem;\n}\n.copy:hover {\n  color: var(--accent);\n}\n[role=\"tabpanel\"] .copy {\n  position: absolute;\n  top: -2.45rem;\n}\n",
	".all-widths {\n  display: flex;\n  align-items: center;\n  gap: 0.4rem;\n  margin-right: 0.4rem;\n  font-size: 0.9rem;\n}\n.all-widths span,\n.all-widths ::placeholder {\n  color: var(--muted);\n}\n.all-widths :is(select, input) {\n  height: 2.25rem;\n  padding: 0 0.4rem;\n  border: 1px solid var(--line);\n  border-radius: 8px;\n  background: var(--page);\n}\n.all-widths input {\n  width: 3.8rem;\n}\n\n/* Registered, so that it is in pixels by the time that it is divided. */\n@property --room {\n  syntax: \"<length>\";\n  inherits: true;\n  initial-value: 0;\n}\n.stage,\n.figure {\n  container-type: inline-size;\n}\n.stage > *,\n.figure > * {\n  --room: calc(100cqw - var(--handle, 0px));\n}\n.has-width .viewport {\n  width: min(var(--preview-width), var(--room));\n}\n/* A frame that is wider than the room is scaled down. tan(atan2()) divides one length by another. */\n.has-width :is(.stage, .figure) .preview {\n  --scale: min(1, tan(atan2(var(--room), var(--preview-width))));\n}\n:is(.stage, .figure) .preview {\n  overflow: clip;\n}\n.has-width :is(.stage, .figure) iframe {\n  width: var(--preview-width);\n  height: var(--height, 5rem);\n  scale: var(--scale);\n  transform-origin: 0 0;\n}\n.has-width :is(.stage, .figure) .preview:dir(rtl) iframe {\n  transform-origin: 100% 0;\n}\n",
	".viewport.grid {\n  display: grid;\n  overflow: clip;\n  background: var(--panel);\n  grid-template-columns: repeat(auto-fill, minmax(min(100%, max(7rem, var(--cell-width))), 1fr));\n}\n.grid > * {\n  min-width: 0;\n  grid-column: 1 / -1;\n}\n.variant.small {\n  display: flex;\n  flex-direction: column;\n  box-shadow: 0 0 0 1px var(--line);\n  break-inside: avoid;\n  grid-column: auto;\n  margin: 0 1px 1px 0;\n}\n.small .modifier {\n  order: 1;\n  padding: 0.3rem 0.5rem;\n  border: 0;\n  font-size: 0.72rem;\n  line-height: 1.35;\n}\n.small .modifier > code:first-child {\n  display: block;\n  margin: 0;\n}\n/* A cell shows the corner of a frame of the usual width, so that media queries do not take it for a tiny phone. */\n:root .stage .variant.small .preview {\n  --scale: 1;\n  height: var(--cell-height);\n  min-height: var(--cell-height);\n}\n:root .stage .variant.small iframe {\n  width: var(--preview-width, var(--room));\n  /* The scrollbar of a body with a least width stays out of sight. */\n  height: calc(100% + 20px);\n}\n",
	".hljs-comment,\n.hljs-quote,\n.hljs-meta {\n  color: var(--muted);\n}\n.hljs-keyword,\n.hljs-name,\n.hljs-selector-tag,\n.hljs-deletion,\n.hljs-section {\n  color: light-dark(#a1238e, #f0a3e2);\n}\n.hljs-string,\n.hljs-regexp,\n.hljs-addition {\n  color: light-dark(#116b3a, #8fd9a8);\n}\n.hljs-attr,\n.hljs-attribute,\n.hljs-title,\n.hljs-selector-class,\n.hljs-selector-id,\n.hljs-selector-pseudo {\n  color: light-dark(#1f52b8, #93bbff);\n}\n.hljs-number,\n.hljs-literal,\n.hljs-variable,\n.hljs-template-variable,\n.hljs-built_in,\n.hljs-type {\n  color: light-dark(#964b00, #f2c07d);\n}\n",
	"dialog {\n  width: min(38rem, 100% - 1.5rem);\n  margin-top: 10vh;\n  padding: 0;\n  border: 1px solid var(--line);\n  border-radius: 14px;\n  background: var(--page);\n  box-shadow: 0 20px 60px #0005;\n  color: inherit;\n}\ndialog::backdrop {\n  background: #0b0e1680;\n}\ndialog form {\n  display: flex;\n  align-items: center;\n  justify-content: space-between;\n  gap: 1rem;\n  padding: 0.6rem 1.25rem;\n  border-bottom: 1px solid var(--line);\n}\ndialog form h2 {\n  margin: 0;\n  font-size: 1.05rem;\n}\ndialog form button {\n  margin-left: auto;\n  padding: 0.2rem 0.5rem;\n  border-radius: 6px;\n  color: var(--muted);\n}\n.search [role=\"listbox\"] {\n  overflow-y: auto;\n  max-height: calc(85dvh - 8rem);\n  overscroll-behavior: contain;\n}\n.search input {\n  width: 100%;\n  padding: 1rem 1.25rem;\n  border: 0;\n  border-bottom: 1px solid var(--line);\n  background: none;\n  font-size: 1.05rem;\n  outline: 0;\n}\n.search [role=\"option\"] {\n  display: block;\n  margin: 0.3rem;\n  padding: 0.5rem 0.95rem;\n  border-radius: 8px;\n  color: inherit;\n  line-height: 1.4;\n  text-decoration: none;\n}\n.search [role=\"option\"]:is(:hover, [aria-selected=\"true\"]) {\n  background: var(--tint);\n}\n.search :is(small, span, p) {\n  color: var(--muted);\n  font-size: 0.83rem;\n}\n.search small {\n  margin-left: 0.6rem;\n}\n.search span {\n  display: block;\n  overflow: hidden;\n  text-overflow: ellipsis;\n  white-space: nowrap;\n}\n.search p {\n  margin: 0.6rem 1.25rem;\n}\n.help {\n  max-width: 28rem;\n}\n.help dl {\n  display: grid;\n  gap: 0.5rem 0;\n  margin: 1.25rem;\n  grid-template-columns: 4.5rem 1fr;\n}\n.help dd {\n  margin: 0;\n}\n.full {\n  width: 100%;\n  max-width: none;\n  height: 100%;\n  max-height: none;\n  margin: 0;\n  border: 0;\n  border-radius: 0;\n}\n/* The page's scrollbar would stay beside the window, and move the page behind it. */\n:root:has(.full[open]) {\n  overflow: hidden;\n}\n.full[open] {\n  display: grid;\n  grid-template: auto 1fr / minmax(0, 1fr);\n}\n.full select {\n  min-width: 0;\n  padding: 0.2rem;\n  border: 1px solid var(--line);\n  border-radius: 6px;\n  background: var(--page);\n}\n.full .address {\n  overflow: hidden;\n  flex: 1;\n  font-size: 0.82rem;\n  text-overflow: ellipsis;\n  white-space: nowrap;\n}\n.full .show-markup {\n  margin: 0;\n  color: var(--accent);\n}\n@media (width <= 40rem) {\n  .full form {\n    flex-wrap: wrap;\n    gap: 0.2rem 0.5rem;\n    padding-inline: 0.75rem;\n  }\n  .full select {\n    flex: 1;\n  }\n  .full .address {\n    flex-basis: 100%;\n    order: 1;\n  }\n  .full kbd {\n    display: none;\n  }\n}\n.full > :last-child {\n  position: relative;\n  overflow: clip;\n  background: var(--panel);\n  container-type: inline-size;\n}\n/* As on the page, a frame that is wider than the room is scaled down. */\n.has-width .full iframe {\n  --room: 100cqw;\n  --scale: min(1, tan(atan2(var(--room), var(--preview-width))));\n  position: absolute;\n  left: max(0px, (100% - var(--preview-width)) / 2);\n  width: var(--preview-width);\n  height: calc(100% / var(--scale));\n  box-shadow: 0 0 0 1px var(--line);\n  scale: var(--scale);\n  transform-origin: 0 0;\n}\n.markup {\n  width: min(52rem, 100% - 1.5rem);\n}\n.markup h2 {\n  overflow-wrap: anywhere;\n}\n.markup p {\n  margin: 0.6rem 1.25rem;\n  color: var(--muted);\n  font-size: 0.88rem;\n}\n.markup .code {\n  display: flex;\n  flex-flow: column-reverse nowrap;\n  border-radius: 0;\n}\n.markup .code pre {\n  max-height: 55vh;\n  padding-inline: 1.25rem;\n  overflow-wrap: anywhere;\n  white-space: pre-wrap;\n}\n.markup .code .copy {\n  position: static;\n  align-self: end;\n  margin: 0 1.25rem 0.85rem;\n  float: none;\n}\n",
	"@media (width > 56rem) {\n  .nav-toggled .sidebar {\n    display: none;\n  }\n  .nav-toggled .column {\n    margin-left: 0;\n  }\n}\n@media (width <= 56rem) {\n  .bar {\n    padding: 0 0.5rem;\n  }\n  .menu {\n    display: grid;\n  }\n  .find {\n    width: 2.25rem;\n    justify-content: center;\n    padding: 0;\n    border: 0;\n    background: none;\n  }\n  .find :is(span, kbd),\n  .keys,\n  .presets,\n  .all-widths span,\n  .handle {\n    display: none;\n  }\n  .sidebar {\n    display: none;\n    width: 100%;\n    font-size: 1rem;\n  }\n  .nav-toggled .sidebar {\n    display: block;\n  }\n  .column {\n    margin: 0;\n    padding: 1.5rem 1rem 3rem;\n  }\n  .stage {\n    --handle: 0px;\n  }\n  h1 {\n    font-size: 1.7rem;\n  }\n  .prose li > :is(ul, ol) {\n    padding-left: 1.5rem;\n  }\n}\n@media (width <= 30rem) {\n  .all-widths input {\n    display: none;\n  }\n}\n",
	"@media print {\n  :root,\n  :root[data-theme] {\n    color-scheme: light;\n    font-size: 11pt;\n  }\n  .bar,\n  .sidebar,\n  .pager,\n  .skip,\n  .copy,\n  .show-markup,\n  .replaced:not([open]),\n  .anchor,\n  .handle,\n  .all-widths,\n  .tabs,\n  .toolbar > :not(.caption) {\n    display: none;\n  }\n  .column {\n    margin: 0;\n    padding: 0;\n  }\n  main,\n  .layout-prose,\n  .prose :is(p, ul, ol, dl, blockquote) {\n    max-width: none;\n  }\n  h1,\n  h2,\n  h3,\n  h4,\n  h5,\n  h6,\n  .added > .layer,\n  .heading {\n    break-after: avoid;\n  }\n  tr,\n  img,\n  .code,\n  .stage:not(:has(.grid)),\n  .swatches li {\n    break-inside: avoid;\n  }\n  .prose table {\n    display: table;\n  }\n  .code pre {\n    max-height: none;\n    white-space: pre-wrap;\n  }\n  .prose a[href^=\"http\"]:not(.layers a)::after {\n    content: \" (\" attr(href) \")\";\n    font-size: 0.85em;\n  }\n  .stage {\n    --handle: 0px;\n  }\n  .swatch,\n  .color-chip {\n    print-color-adjust: exact;\n  }\n}\n@page {\n  margin: 2cm;\n}\n"
].join("\n");
// src/site/theme/templates.ts
const OURS = {
	layout: "<!doctype html>\n<html lang=\"{{site.lang}}\" data-root=\"{{root}}\" data-resources=\"{{resources}}\">\n<head>\n{{> head}}\n</head>\n<body>\n<a class=\"skip\" href=\"#docstrata-main\">Skip to content</a>\n{{> header}}\n<nav class=\"sidebar\" id=\"docstrata-nav\" aria-label=\"Documentation\">\n{{#navigation}}\n{{> nav}}\n{{/navigation}}\n</nav>\n<div class=\"column\">\n<main id=\"docstrata-main\" class=\"layout-{{page.layout}}\">\n{{#heading}}<h1>{{heading}}</h1>{{/heading}}\n{{#summary}}<p class=\"summary\">{{summary}}</p>{{/summary}}\n{{#proseHtml}}<article class=\"prose\">{{{proseHtml}}}</article>{{/proseHtml}}\n{{#sections}}\n{{> section}}\n{{/sections}}\n{{> cards}}\n</main>\n{{> footer}}\n</div>\n{{> dialogs}}\n</body>\n</html>\n",
	head: "<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<meta name=\"generator\" content=\"docstrata\">\n<title>{{#page.hasOwnTitle}}{{page.title}} · {{/page.hasOwnTitle}}{{site.title}}</title>\n<link rel=\"icon\" href=\"{{#site.logo}}{{site.logo}}{{/site.logo}}{{^site.logo}}data:,{{/site.logo}}\">\n<script>try { document.documentElement.dataset.theme = localStorage.getItem('docstrata-theme') ?? ''; } catch {}<\/script>\n<link rel=\"stylesheet\" href=\"{{root}}static/site.css\">\n{{#site.extraCss}}\n<link rel=\"stylesheet\" href=\"{{.}}\">\n{{/site.extraCss}}\n<script defer src=\"{{root}}static/site.js\"><\/script>\n",
	header: "<header class=\"bar\">\n<button class=\"icon menu\" type=\"button\" data-action=\"menu\" aria-label=\"Navigation\" aria-expanded=\"false\" aria-controls=\"docstrata-nav\"><svg viewBox=\"0 0 20 20\" aria-hidden=\"true\"><path d=\"M3 5h14M3 10h14M3 15h14\"/></svg></button>\n<a class=\"brand\" href=\"{{root}}index.html\">{{#site.logo}}<img src=\"{{site.logo}}\" alt=\"\">{{/site.logo}}<span>{{site.title}}</span></a>\n<button class=\"find\" type=\"button\" data-action=\"search\" aria-label=\"Search\"><svg viewBox=\"0 0 20 20\" aria-hidden=\"true\"><circle cx=\"9\" cy=\"9\" r=\"5.5\"/><path d=\"m13 13 4 4\"/></svg><span>Search</span><kbd aria-hidden=\"true\">/</kbd></button>\n<button class=\"icon\" type=\"button\" data-action=\"theme\" aria-label=\"Switch between light and dark\" title=\"Light or dark\"><svg viewBox=\"0 0 20 20\" aria-hidden=\"true\"><circle cx=\"10\" cy=\"10\" r=\"7\"/><path d=\"M10 3a7 7 0 0 1 0 14z\" fill=\"currentColor\"/></svg></button>\n<button class=\"icon keys\" type=\"button\" data-action=\"help\" aria-label=\"Keyboard shortcuts\" title=\"Keyboard shortcuts\"><svg viewBox=\"0 0 20 20\" aria-hidden=\"true\"><rect x=\"2\" y=\"5\" width=\"16\" height=\"10\" rx=\"2\"/><path d=\"M6 8.5h.01M10 8.5h.01M14 8.5h.01M6.5 12h7\"/></svg></button>\n</header>\n",
	nav: "<ul>\n{{#children}}\n<li><a href=\"{{url}}\"{{#current}} aria-current=\"page\"{{/current}}>{{{titleHtml}}}</a>\n{{#hasChildren}}\n<button class=\"twist\" type=\"button\" data-action=\"twist\" aria-label=\"Subsections\" aria-expanded=\"{{open}}\"></button>\n{{> nav}}\n{{/hasChildren}}\n</li>\n{{/children}}\n</ul>\n",
	cards: "<div class=\"cards\">\n{{#cards}}\n<div class=\"card\">\n<h2><a href=\"{{url}}\">{{{titleHtml}}}</a></h2>\n<ul>\n{{#links}}\n<li><a href=\"{{url}}\">{{{titleHtml}}}</a></li>\n{{/links}}\n{{#more}}<li class=\"more\">{{more}}</li>{{/more}}\n</ul>\n</div>\n{{/cards}}\n</div>\n",
	section: "<section class=\"section level-{{level}}\" id=\"{{anchor}}\">\n<div class=\"heading\">\n{{^isFolded}}\n<h{{level}}>{{{titleHtml}}}<a class=\"anchor\" href=\"#{{anchor}}\" aria-label=\"Link to this section\"></a></h{{level}}>{{{layerHtml}}}\n{{/isFolded}}\n{{#isFolded}}\n<b>{{{titleHtml}}}</b>\n{{/isFolded}}\n{{#badges}}<span class=\"badge badge-{{kind}}\">{{name}}</span>{{{layerHtml}}}{{/badges}}\n</div>\n{{#hasLayers}}\n<p class=\"layers\">{{^isFolded}}<code>{{id}}</code>{{/isFolded}}{{#layers}} <span{{#overridden}} class=\"overridden\"{{/overridden}}>{{role}} {{#url}}<a href=\"{{url}}\">{{path}}</a>{{/url}}{{^url}}{{path}}{{/url}}{{#overridden}} (overridden){{/overridden}}</span>{{/layers}}</p>\n{{/hasLayers}}\n{{#bodyHtml}}<div class=\"prose\">{{{bodyHtml}}}</div>{{/bodyHtml}}\n{{#hasColors}}\n<ul class=\"swatches\">\n{{#colors}}\n<li><span class=\"swatch\"><span style=\"{{style}}\"></span></span><b>{{name}}</b><code>{{value}}</code><div>{{{descriptionHtml}}}</div></li>\n{{/colors}}\n</ul>\n{{/hasColors}}\n{{#hasFonts}}\n<ul class=\"specimens\">\n{{#fonts}}\n<li><p class=\"specimen\" style=\"{{style}}\">Sphinx of black quartz, judge my vow</p><b>{{name}}</b> <code>{{value}}</code> <span>{{{descriptionHtml}}}</span></li>\n{{/fonts}}\n</ul>\n{{/hasFonts}}\n{{#examples}}\n{{> example}}\n{{/examples}}\n{{#tablesHtml}}<div class=\"prose\">{{{tablesHtml}}}</div>{{/tablesHtml}}\n{{#hasRelated}}\n<details class=\"related\">\n<summary>Show what it is made of</summary>\n{{#related}}\n<p><a href=\"{{url}}\">{{title}}</a></p>\n{{> figure}}\n{{/related}}\n</details>\n{{/hasRelated}}\n{{#hasFolded}}\n<details class=\"replaced\">\n<summary>Show what {{replacedBy}} replaced</summary>\n{{#folded}}\n{{> section}}\n{{/folded}}\n</details>\n{{/hasFolded}}\n</section>\n",
	source: "<p class=\"layers\"><span>From {{#url}}<a href=\"{{url}}\">{{path}}</a>{{/url}}{{^url}}{{path}}{{/url}}</span></p>\n",
	example: "<div class=\"example\" data-resources=\"{{resources}}\">\n{{#hasPreviews}}\n<div class=\"toolbar\">\n<span class=\"caption\">{{#title}}{{title}}{{/title}}{{^title}}Example{{/title}}{{{layerHtml}}}</span>\n<button class=\"icon\" type=\"button\" data-action=\"full\" aria-label=\"Open in the full window\" title=\"Full window\"><svg viewBox=\"0 0 20 20\" aria-hidden=\"true\"><path d=\"M12 4h4v4M8 16H4v-4M16 4l-5 5M4 16l5-5\"/></svg></button>\n</div>\n<div class=\"stage\">\n<div class=\"viewport\">\n{{#previews}}\n{{#modifier}}<div class=\"modifier\"><code>{{modifier}}</code> {{{descriptionHtml}}}</div>{{/modifier}}\n<div class=\"preview\" data-label=\"{{label}}\" data-markup=\"{{markup}}\"{{#isolated}} data-isolated{{/isolated}}{{#height}} data-height=\"{{height}}\"{{/height}}></div>\n{{/previews}}\n</div>\n<div class=\"handle\" title=\"Drag to resize\"></div>\n</div>\n{{/hasPreviews}}\n{{^hasPreviews}}{{#title}}<div class=\"toolbar\"><span class=\"caption\">{{title}}{{{layerHtml}}}</span></div>{{/title}}{{^title}}{{#layerHtml}}<div class=\"toolbar\"><span class=\"caption\">Example{{{layerHtml}}}</span></div>{{/layerHtml}}{{/title}}{{/hasPreviews}}\n{{#hasTabs}}\n<div class=\"tabs\" role=\"tablist\" aria-label=\"Code\">\n{{#tabs}}\n<button type=\"button\" role=\"tab\" data-action=\"tab\" id=\"{{id}}-tab\" aria-controls=\"{{id}}\" aria-selected=\"{{selected}}\"{{^selected}} tabindex=\"-1\"{{/selected}}>{{name}}</button>\n{{/tabs}}\n</div>\n{{#tabs}}\n<div role=\"tabpanel\" id=\"{{id}}\" aria-labelledby=\"{{id}}-tab\"{{^selected}} hidden{{/selected}}>{{{html}}}</div>\n{{/tabs}}\n{{/hasTabs}}\n</div>\n",
	figure: "<div class=\"figure\" data-resources=\"{{resources}}\"><div class=\"preview\" data-label=\"{{label}}\" data-markup=\"{{markup}}\"></div></div>\n",
	footer: "<footer class=\"pager\">\n{{#previous}}<a rel=\"prev\" href=\"{{url}}\"><small>Previous</small>{{{titleHtml}}}</a>{{/previous}}\n{{#next}}<a rel=\"next\" href=\"{{url}}\"><small>Next</small>{{{titleHtml}}}</a>{{/next}}\n</footer>\n",
	dialogs: "<dialog class=\"search\" aria-label=\"Search\">\n<input type=\"search\" role=\"combobox\" placeholder=\"Search titles, text and class names\" aria-label=\"Search\" aria-controls=\"docstrata-results\" aria-expanded=\"false\" autocomplete=\"off\">\n<div id=\"docstrata-results\" role=\"listbox\" aria-label=\"Results\"></div>\n<p role=\"status\"></p>\n</dialog>\n<dialog class=\"help\" aria-label=\"Keyboard shortcuts\">\n<form method=\"dialog\"><h2>Keyboard shortcuts</h2><button>Close</button></form>\n<dl>\n<dt><kbd>/</kbd></dt><dd>Search</dd>\n<dt><kbd>j</kbd> <kbd>k</kbd></dt><dd>Next or previous section</dd>\n<dt><kbd>]</kbd> <kbd>[</kbd></dt><dd>Next or previous page</dd>\n<dt><kbd>f</kbd></dt><dd>The example in view, in the full window</dd>\n<dt><kbd>c</kbd></dt><dd>Hide or show the code of examples</dd>\n<dt><kbd>m</kbd></dt><dd>Hide or show the navigation</dd>\n<dt><kbd>t</kbd></dt><dd>Light or dark</dd>\n<dt><kbd>?</kbd></dt><dd>This list</dd>\n</dl>\n</dialog>\n<dialog class=\"full\" aria-label=\"Preview in the full window\">\n<form method=\"dialog\"><select aria-label=\"State\"></select><button>Close <kbd>Esc</kbd></button></form>\n<div></div>\n</dialog>\n"
};
function loadTemplates(site, theme, settingsPlace) {
	const templates = new Map(Object.entries(OURS));
	const files = theme === void 0 ? [] : site.list(require_start.joinPath(theme), settingsPlace);
	for (const path of files.filter((file) => file.endsWith(".mustache"))) {
		const text = require_project.decodeText(site.require(path, "setting", settingsPlace) ?? Buffer.alloc(0)) ?? "";
		try {
			require_mustache.mustache.parse(text);
			templates.set(require_start.nameOf(path).slice(0, -9), text);
		} catch (error) {
			const [, cause, offset] = /^(.*?)(?: at (\d+))?$/.exec(require_start.errorMessage(error)) ?? [];
			site.diagnostics.push(require_project.errorAt({
				path,
				line: require_project.lineAt(text, Number(offset ?? 0))
			}, `this template does not parse: ${cause}.`));
		}
	}
	return (name, view) => require_mustache.mustache.render(templates.get(name) ?? "", view, (partial) => templates.get(partial), { escape: (value) => require_engine.escapeHtml(String(value)) });
}
// src/site/renderSite.ts
const MOST_CARD_LINKS = 8;
async function renderSite(written, config, { traversal, dialects }, sourceUrl, plugins) {
	const { workspace } = traversal;
	const settings = config.site ?? {};
	const settingsPlace = {
		path: config.file ?? ".",
		line: 1
	};
	const site = await require_sectionStyles.SiteFiles.open(traversal);
	for (const name of settings.assets ?? []) for (const path of site.list(require_start.joinPath(name), settingsPlace)) site.named.add(path);
	const documentation = await require_runTemplates.runTemplates(written, traversal, site, settings.namespaces, plugins);
	const home = await homepage(settings.homepage, site, settingsPlace);
	const pages = [
		...home ? [home] : [],
		...documentation,
		...await notesPages(dialects, site, settingsPlace)
	];
	const map = new SiteMap({
		workspace,
		config
	}, pages, site, settings.sourceUrl ?? config.sourceUrl ?? sourceUrl);
	const assets = new require_previewAssets.PreviewAssets(documentation, config, traversal, site, settingsPlace);
	const addOns = new AddOns(workspace, site);
	const branding = copyBranding(site, settings, settingsPlace);
	const render = loadTemplates(site, settings.theme, settingsPlace);
	const layers = layerNames(documentation, traversal.sources.map(({ layer }) => layer));
	const below = pagesBelow(pages);
	const homes = new Map(pages.flatMap((page) => page.sections.map((section) => [section, page])));
	const inherited = dialects.find(({ dialect }) => dialect.site)?.dialect.site;
	const title = settings.title ?? inherited?.title ?? withEmoji(pages.find((page) => page.text && page !== home)?.title ?? require_start.capitalize((0, node_path.basename)(workspace.directory)));
	const lang = settings.lang ?? "en";
	const resources = JSON.stringify({
		...assets.common,
		htmlClass: settings.htmlClass,
		bodyClass: settings.bodyClass ?? ""
	});
	const shownPreviews = [];
	function write(from, map, content, index) {
		const local = (place) => require_sectionStyles.isUrl(place) ? place : require_sectionStyles.urlBetween(from, place);
		const neighbour = (page) => page ? {
			titleHtml: titleHtml(page.title),
			url: map.url(from, page.path)
		} : false;
		const view = {
			root: "../".repeat(from.split("/").length - 1) || "./",
			site: {
				title,
				lang,
				logo: branding.logo ? local(branding.logo) : false,
				extraCss: branding.css.map(local)
			},
			...inherited?.values,
			data: {
				...inherited?.data,
				...settings.data
			},
			resources,
			navigation: { children: navigationFor(from, below, map) },
			previous: index !== void 0 && neighbour(pages[index - 1]),
			next: neighbour(pages[index === void 0 ? 0 : index + 1]),
			...content
		};
		site.files.set(from, render("layout", view));
	}
	function cardsFor(from, list) {
		return list.map((page) => {
			const links = page.layout === "prose" && page.contents.length === 0 ? page.sections.filter(({ depth, title }) => depth > 0 && depth <= 2 && title !== page.title).map(({ title, anchor }) => ({
				title,
				page: page.path,
				anchor
			})) : page.contents.filter(({ depth }) => depth === 1);
			return {
				titleHtml: titleHtml(page.title),
				url: map.url(from, page.path),
				links: links.slice(0, MOST_CARD_LINKS).map((link) => ({
					titleHtml: titleHtml(link.title),
					url: map.url(from, link.page, link.anchor)
				})),
				more: links.length > MOST_CARD_LINKS && `and ${links.length - MOST_CARD_LINKS} more`
			};
		});
	}
	const listed = (below.get(void 0) ?? []).flatMap((page) => page === home ? [] : page.layout === "contents" ? below.get(page.path) ?? [] : page);
	async function writePage(page, index, map, previews) {
		const from = map.placeOf(page.path);
		const context = {
			page,
			text: new require_engine.PageText({
				...page,
				guide: documentation
			}, require_engine.surroundingsOf({
				workspace,
				config
			})),
			map,
			assets,
			html: {
				slugger: new require_engine.BananaSlug(),
				resolve: (url) => map.resolve(url, page),
				addOns
			},
			layerNames: layers,
			shownPreviews: previews,
			urlOf: (section) => map.url(from, homes.get(section)?.path ?? page.path, section.anchor),
			renderPartial: render
		};
		write(from, map, {
			page: {
				title: withEmoji(page.title),
				layout: page.layout,
				hasOwnTitle: withEmoji(page.title) !== title
			},
			...await contentOf(context),
			cards: cardsFor(from, page === home ? listed : page.layout !== "prose" && below.get(page.path) || [])
		}, index);
	}
	for (const [index, page] of pages.entries()) await writePage(page, index, map, shownPreviews);
	const [sole] = pages.length === 1 ? pages : [];
	if (!map.hasHome && sole) await writePage(sole, 0, map.withHome(sole), []);
	else if (!map.hasHome) {
		const summary = `${require_start.count([...homes.keys()].filter(({ origins }) => origins.length > 0).length, "section")} on ${require_start.count(listed.length, "page")}`;
		write(HOME, map, {
			page: {
				title: false,
				layout: "contents"
			},
			heading: title,
			summary,
			cards: cardsFor(HOME, listed)
		});
	}
	assets.report();
	for (const [path, content] of previewFiles(shownPreviews, lang, resources)) site.files.set(path, content);
	const model = JSON.stringify(require_toModel.toModel({
		pages: written,
		diagnostics: []
	}));
	site.files.set("static/site.css", addOns.styles + STYLES).set("static/site.js", page_default).set("static/embedded.js", dataScript(assets.embedded())).set("static/search.js", dataScript(searchEntries(pages, map))).set("model.json", `${model}\n`).set("model.js", `window.docstrata = ${model};\n`);
	return site;
}
function dataScript(data) {
	return `document.currentScript.data = ${JSON.stringify(data)};\n`;
}
async function contentOf(context) {
	const { page, html } = context;
	if (page.text && page.layout === "prose") return {
		heading: !page.sections.some(({ depth }) => depth === 1) && withEmoji(page.title),
		proseHtml: await proseHtml(context)
	};
	for (const { anchor } of page.sections) if (!anchor.includes(".")) html.slugger.slug(anchor);
	const sections = [];
	for (const section of page.sections) sections.push(await sectionView(section, context));
	return {
		heading: page.layout === "contents" && withEmoji(page.title),
		sections
	};
}
function copyBranding(site, { logo, extraCss = [] }, place) {
	const copied = (name, publish) => {
		const bytes = require_sectionStyles.isUrl(name) ? void 0 : site.require(require_start.joinPath(name), "setting", place);
		return require_sectionStyles.isUrl(name) ? name : bytes && publish(require_start.joinPath(name), bytes);
	};
	const css = extraCss.flatMap((name) => copied(name, (path, bytes) => require_runTemplates.publishCss(site, path, bytes)) ?? []);
	for (const file of site.named) copied(file, (path, bytes) => path.endsWith(".css") ? require_runTemplates.publishCss(site, path, bytes) : site.copy(path, bytes));
	return {
		logo: logo && copied(logo, (path, bytes) => site.copy(path, bytes)),
		css
	};
}
// src/jobs/site.ts
async function buildSite(project, out, sourceUrl) {
	const { workspace, config } = project;
	if (out === "") throw new require_start.UsageError("--out needs the name of a folder.");
	const folder = workspace.between("", out ?? config.site?.out ?? "_site");
	const existing = [...require_start.ancestorsOf(folder), folder].map((path) => (0, node_path.resolve)(workspace.directory, path)).findLast(node_fs.existsSync);
	const real = require_start.relativePath(workspace.root, (0, node_fs.realpathSync)(existing ?? workspace.directory));
	if (require_start.entersGitFolder(folder) || require_start.entersGitFolder(real)) throw new require_start.UsageError(`the site's folder ${folder} lies in a .git folder.`);
	if (require_start.leadsOutside(real) && (out === void 0 || !require_start.leadsOutside(workspace.toRoot(folder)))) throw new require_start.UsageError(`the site's folder ${folder} leads outside the repository. Only the --out flag may name such a place, and not through a symlink.`);
	const documentation = await require_engine.withLinksChecked(await require_engine.generate(project));
	const failed = {
		documentation,
		folder,
		files: new Map(),
		inputs: [],
		changed: 0,
		newToGit: false,
		diagnostics: documentation.diagnostics
	};
	if (require_project.hasErrors(documentation.diagnostics)) return failed;
	project.overrides.progress?.("making the site");
	const site = await renderSite(documentation.pages, config, documentation, sourceUrl, project.plugins);
	const problems = new Map(site.diagnostics.map((each) => [JSON.stringify(each), each]));
	const settled = require_project.settle([...documentation.diagnostics, ...problems.values()], config.strict);
	const result = {
		...failed,
		inputs: [...site.inputs],
		diagnostics: require_project.settle([...settled, ...site.advice.values()], false)
	};
	if (require_project.hasErrors(result.diagnostics)) return result;
	const isNew = existing !== (0, node_path.resolve)(workspace.directory, folder);
	const { changed, diagnostics } = writeSite((0, node_path.resolve)(workspace.directory, folder), folder, site.files);
	return {
		...result,
		changed,
		newToGit: isNew && await gitSees(workspace, require_start.joinPath(folder, "index.html")),
		files: require_project.hasErrors(diagnostics) ? new Map() : site.files,
		diagnostics: [...result.diagnostics, ...diagnostics]
	};
}
async function gitSees(workspace, path) {
	const rootPath = workspace.toRoot(path);
	if (!workspace.repository || require_start.leadsOutside(rootPath)) return false;
	return (await require_engine.checkIgnore(workspace.repository, [rootPath])).size === 0;
}
exports.buildSite = buildSite;
exports.sanitize = sanitize;
