// node_modules/colord/index.mjs
for (var r = {
	grad: .9,
	turn: 360,
	rad: 360 / (2 * Math.PI)
}, t = function(r) {
	return "string" == typeof r ? r.length > 0 : "number" == typeof r;
}, n = function(r, t, n) {
	return void 0 === t && (t = 0), void 0 === n && (n = Math.pow(10, t)), Math.round(n * r) / n + 0;
}, e$1 = function(r) {
	var t = Math.round(100 * r) / 100;
	return Math.round(255 * t) === 255 * r ? t : Math.round(1e3 * r) / 1e3;
}, u = function(r, t, n) {
	return void 0 === t && (t = 0), void 0 === n && (n = 1), r > n ? n : r > t ? r : t;
}, o = function(r) {
	return (r = isFinite(r) ? r % 360 : 0) < 0 ? r + 360 : r;
}, a = function(r, t) {
	return void 0 === t && (t = 0), n(t ? r : r + 1e-9, t) % 360;
}, i = function(r) {
	return {
		r: u(r.r, 0, 255),
		g: u(r.g, 0, 255),
		b: u(r.b, 0, 255),
		a: u(r.a)
	};
}, d = function(r) {
	return {
		r: n(r.r),
		g: n(r.g),
		b: n(r.b),
		a: e$1(r.a)
	};
}, s = /^#([0-9a-f]{3,8})$/i, h = function(r, t) {
	var n = r.charCodeAt(t);
	return (15 & n) + 9 * (n >> 6);
}, f = function(r, t) {
	return h(r, t) << 4 | h(r, t + 1);
}, b = [], l = 0; l < 256; l++) b.push((l < 16 ? "0" : "") + l.toString(16));
var v = function(r) {
	return b[u(r, 0, 255)];
};
var c = function(r) {
	var t = r.r, n = r.g, e = r.b, u = r.a, o = Math.max(t, n, e), a = o - Math.min(t, n, e), i = a ? o === t ? (n - e) / a : o === n ? 2 + (e - t) / a : 4 + (t - n) / a : 0;
	return {
		h: 60 * (i < 0 ? i + 6 : i),
		s: o ? a / o * 100 : 0,
		v: o / 255 * 100,
		a: u
	};
};
var g = function(r) {
	var t = r.h, n = r.s, e = r.v, u = r.a;
	t = t / 360 * 6, n /= 100, e /= 100;
	var o = Math.floor(t), a = e * (1 - n), i = e * (1 - (t - o) * n), d = e * (1 - (1 - t + o) * n), s = o % 6, h = function(r) {
		return Math.round(255e9 * r) / 1e9 + 0;
	};
	return {
		r: h([
			e,
			i,
			a,
			a,
			d,
			e
		][s]),
		g: h([
			d,
			e,
			e,
			i,
			a,
			a
		][s]),
		b: h([
			a,
			a,
			d,
			e,
			e,
			i
		][s]),
		a: u
	};
};
var p = function(r) {
	return {
		h: o(r.h),
		s: u(r.s, 0, 100),
		l: u(r.l, 0, 100),
		a: u(r.a)
	};
};
var m = function(r) {
	return {
		h: a(r.h),
		s: n(r.s + 1e-9),
		l: n(r.l),
		a: e$1(r.a)
	};
};
var y = function(r) {
	return g((n = (t = r).s, {
		h: t.h,
		s: (n *= ((e = t.l) < 50 ? e : 100 - e) / 100) > 0 ? 2 * n / (e + n) * 100 : 0,
		v: e + n,
		a: t.a
	}));
	var t, n, e;
};
var N = function(r) {
	return {
		h: (t = c(r)).h,
		s: (u = (200 - (n = t.s)) * (e = t.v) / 100) > 0 && u < 200 ? n * e / 100 / (u <= 100 ? u : 200 - u) * 100 : 0,
		l: u / 2,
		a: t.a
	};
	var t, n, e, u;
};
var M = /^hsla?\(\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)(deg|rad|grad|turn)?\s*,\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)%\s*,\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)%\s*(?:,\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)(%)?\s*)?\)$/i;
var x = /^hsla?\(\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)(deg|rad|grad|turn)?\s+([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)%?\s+([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)%?\s*(?:\/\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)(%)?\s*)?\)$/i;
var H = /^rgba?\(\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)(%)?\s*,\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)(%)?\s*,\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)(%)?\s*(?:,\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)(%)?\s*)?\)$/i;
var $ = /^rgba?\(\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)(%)?\s+([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)(%)?\s+([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)(%)?\s*(?:\/\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)(%)?\s*)?\)$/i;
var w = {
	string: [
		[function(r) {
			if (!s.test(r)) return null;
			var t = r.length;
			return t <= 5 ? {
				r: 17 * h(r, 1),
				g: 17 * h(r, 2),
				b: 17 * h(r, 3),
				a: 5 === t ? 17 * h(r, 4) / 255 : 1
			} : 7 === t || 9 === t ? {
				r: f(r, 1),
				g: f(r, 3),
				b: f(r, 5),
				a: 9 === t ? f(r, 7) / 255 : 1
			} : null;
		}, "hex"],
		[function(r) {
			var t = H.exec(r);
			if (t && (t[2] !== t[4] || t[4] !== t[6])) return null;
			var n = t || $.exec(r);
			return n ? i({
				r: Number(n[1]) / (n[2] ? 100 / 255 : 1),
				g: Number(n[3]) / (n[4] ? 100 / 255 : 1),
				b: Number(n[5]) / (n[6] ? 100 / 255 : 1),
				a: void 0 === n[7] ? 1 : Number(n[7]) / (n[8] ? 100 : 1)
			}) : null;
		}, "rgb"],
		[function(t) {
			var n = M.exec(t) || x.exec(t);
			if (!n) return null;
			var e, u;
			return y(p({
				h: (e = n[1], u = n[2], void 0 === u && (u = "deg"), Number(e) * (r[u.toLowerCase()] || 1)),
				s: Number(n[3]),
				l: Number(n[4]),
				a: void 0 === n[5] ? 1 : Number(n[5]) / (n[6] ? 100 : 1)
			}));
		}, "hsl"]
	],
	object: [
		[function(r) {
			var n = r.r, e = r.g, u = r.b, o = r.a, a = void 0 === o ? 1 : o;
			return t(n) && t(e) && t(u) ? i({
				r: Number(n),
				g: Number(e),
				b: Number(u),
				a: Number(a)
			}) : null;
		}, "rgb"],
		[function(r) {
			var n = r.h, e = r.s, u = r.l, o = r.a, a = void 0 === o ? 1 : o;
			if (!t(n) || !t(e) || !t(u)) return null;
			return y(p({
				h: Number(n),
				s: Number(e),
				l: Number(u),
				a: Number(a)
			}));
		}, "hsl"],
		[function(r) {
			var n = r.h, e = r.s, a = r.v, i = r.a, d = void 0 === i ? 1 : i;
			if (!t(n) || !t(e) || !t(a)) return null;
			return g(function(r) {
				return {
					h: o(r.h),
					s: u(r.s, 0, 100),
					v: u(r.v, 0, 100),
					a: u(r.a)
				};
			}({
				h: Number(n),
				s: Number(e),
				v: Number(a),
				a: Number(d)
			}));
		}, "hsv"]
	]
};
var j = function(r, t) {
	for (var n = 0; n < t.length; n++) {
		var e = t[n][0](r);
		if (e) return [e, t[n][1]];
	}
	return [null, void 0];
};
var S = function(r) {
	return "string" == typeof r ? j(r.trim(), w.string) : "object" == typeof r && null !== r ? j(r, w.object) : [null, void 0];
};
var C = function(r, t, n) {
	var e = N(r);
	return {
		h: e.h,
		s: u(e.s + t * (n ? e.s : 100), 0, 100),
		l: e.l,
		a: e.a
	};
};
var E = function(r) {
	return (299 * r.r + 587 * r.g + 114 * r.b) / 1e3 / 255;
};
var L = function(r, t, n) {
	var e = N(r);
	return {
		h: e.h,
		s: e.s,
		l: u(e.l + t * (n ? e.l : 100), 0, 100),
		a: e.a
	};
};
var R = function() {
	function r(r) {
		this.parsed = S(r)[0], this.rgba = this.parsed || {
			r: 0,
			g: 0,
			b: 0,
			a: 1
		};
	}
	return r.prototype.isValid = function() {
		return null !== this.parsed;
	}, r.prototype.brightness = function() {
		return n(E(this.rgba) + 1e-9, 2);
	}, r.prototype.isDark = function() {
		return E(this.rgba) < .5;
	}, r.prototype.isLight = function() {
		return E(this.rgba) >= .5;
	}, r.prototype.toHex = function() {
		return r = d(this.rgba), t = r.r, e = r.g, u = r.b, a = (o = r.a) < 1 ? v(n(255 * o)) : "", "#" + v(t) + v(e) + v(u) + a;
		var r, t, e, u, o, a;
	}, r.prototype.toRgb = function() {
		return d(this.rgba);
	}, r.prototype.toRgbString = function() {
		return r = d(this.rgba), t = r.r, n = r.g, e = r.b, (u = r.a) < 1 ? "rgba(" + t + ", " + n + ", " + e + ", " + u + ")" : "rgb(" + t + ", " + n + ", " + e + ")";
		var r, t, n, e, u;
	}, r.prototype.toHsl = function() {
		return m(N(this.rgba));
	}, r.prototype.toHslString = function() {
		return r = m(N(this.rgba)), t = r.h, n = r.s, e = r.l, (u = r.a) < 1 ? "hsla(" + t + ", " + n + "%, " + e + "%, " + u + ")" : "hsl(" + t + ", " + n + "%, " + e + "%)";
		var r, t, n, e, u;
	}, r.prototype.toHsv = function() {
		return r = c(this.rgba), {
			h: a(r.h),
			s: n(r.s + 1e-9),
			v: n(r.v),
			a: e$1(r.a)
		};
		var r;
	}, r.prototype.invert = function() {
		return q({
			r: 255 - (r = this.rgba).r,
			g: 255 - r.g,
			b: 255 - r.b,
			a: r.a
		});
		var r;
	}, r.prototype.saturate = function(r, t) {
		return void 0 === r && (r = .1), q(C(this.rgba, r, null == t ? void 0 : t.relative));
	}, r.prototype.desaturate = function(r, t) {
		return void 0 === r && (r = .1), q(C(this.rgba, -r, null == t ? void 0 : t.relative));
	}, r.prototype.grayscale = function() {
		return q(C(this.rgba, -1));
	}, r.prototype.lighten = function(r, t) {
		return void 0 === r && (r = .1), q(L(this.rgba, r, null == t ? void 0 : t.relative));
	}, r.prototype.darken = function(r, t) {
		return void 0 === r && (r = .1), q(L(this.rgba, -r, null == t ? void 0 : t.relative));
	}, r.prototype.rotate = function(r) {
		return void 0 === r && (r = 15), this.hue(N(this.rgba).h + r);
	}, r.prototype.alpha = function(r) {
		return "number" == typeof r ? q({
			r: (t = this.rgba).r,
			g: t.g,
			b: t.b,
			a: r
		}) : e$1(this.rgba.a);
		var t;
	}, r.prototype.hue = function(r) {
		var t = N(this.rgba);
		return "number" == typeof r ? q({
			h: r,
			s: t.s,
			l: t.l,
			a: t.a
		}) : a(t.h);
	}, r.prototype.isEqual = function(r) {
		return this.toHex() === q(r).toHex();
	}, r;
}();
var q = function(r) {
	return r instanceof R ? r : new R(r);
};
var A = [];
var D = function(r) {
	r.forEach(function(r) {
		var t = "function" == typeof r ? r : r.default;
		A.indexOf(t) < 0 && (t(R, w), A.push(t));
	});
};
// node_modules/colord/plugins/names.mjs
var e = function(e, f) {
	var a = {
		white: "#ffffff",
		bisque: "#ffe4c4",
		blue: "#0000ff",
		cadetblue: "#5f9ea0",
		chartreuse: "#7fff00",
		chocolate: "#d2691e",
		coral: "#ff7f50",
		antiquewhite: "#faebd7",
		aqua: "#00ffff",
		azure: "#f0ffff",
		whitesmoke: "#f5f5f5",
		papayawhip: "#ffefd5",
		plum: "#dda0dd",
		blanchedalmond: "#ffebcd",
		black: "#000000",
		gold: "#ffd700",
		goldenrod: "#daa520",
		gainsboro: "#dcdcdc",
		cornsilk: "#fff8dc",
		cornflowerblue: "#6495ed",
		burlywood: "#deb887",
		aquamarine: "#7fffd4",
		beige: "#f5f5dc",
		crimson: "#dc143c",
		cyan: "#00ffff",
		darkblue: "#00008b",
		darkcyan: "#008b8b",
		darkgoldenrod: "#b8860b",
		darkkhaki: "#bdb76b",
		darkgray: "#a9a9a9",
		darkgreen: "#006400",
		darkgrey: "#a9a9a9",
		peachpuff: "#ffdab9",
		darkmagenta: "#8b008b",
		darkred: "#8b0000",
		darkorchid: "#9932cc",
		darkorange: "#ff8c00",
		darkslateblue: "#483d8b",
		gray: "#808080",
		darkslategray: "#2f4f4f",
		darkslategrey: "#2f4f4f",
		deeppink: "#ff1493",
		deepskyblue: "#00bfff",
		wheat: "#f5deb3",
		firebrick: "#b22222",
		floralwhite: "#fffaf0",
		ghostwhite: "#f8f8ff",
		darkviolet: "#9400d3",
		magenta: "#ff00ff",
		green: "#008000",
		dodgerblue: "#1e90ff",
		grey: "#808080",
		honeydew: "#f0fff0",
		hotpink: "#ff69b4",
		blueviolet: "#8a2be2",
		forestgreen: "#228b22",
		lawngreen: "#7cfc00",
		indianred: "#cd5c5c",
		indigo: "#4b0082",
		fuchsia: "#ff00ff",
		brown: "#a52a2a",
		maroon: "#800000",
		mediumblue: "#0000cd",
		lightcoral: "#f08080",
		darkturquoise: "#00ced1",
		lightcyan: "#e0ffff",
		ivory: "#fffff0",
		lightyellow: "#ffffe0",
		lightsalmon: "#ffa07a",
		lightseagreen: "#20b2aa",
		linen: "#faf0e6",
		mediumaquamarine: "#66cdaa",
		lemonchiffon: "#fffacd",
		lime: "#00ff00",
		khaki: "#f0e68c",
		mediumseagreen: "#3cb371",
		limegreen: "#32cd32",
		mediumspringgreen: "#00fa9a",
		lightskyblue: "#87cefa",
		lightblue: "#add8e6",
		midnightblue: "#191970",
		lightpink: "#ffb6c1",
		mistyrose: "#ffe4e1",
		moccasin: "#ffe4b5",
		mintcream: "#f5fffa",
		lightslategray: "#778899",
		lightslategrey: "#778899",
		navajowhite: "#ffdead",
		navy: "#000080",
		mediumvioletred: "#c71585",
		powderblue: "#b0e0e6",
		palegoldenrod: "#eee8aa",
		oldlace: "#fdf5e6",
		paleturquoise: "#afeeee",
		mediumturquoise: "#48d1cc",
		mediumorchid: "#ba55d3",
		rebeccapurple: "#663399",
		lightsteelblue: "#b0c4de",
		mediumslateblue: "#7b68ee",
		thistle: "#d8bfd8",
		tan: "#d2b48c",
		orchid: "#da70d6",
		mediumpurple: "#9370db",
		purple: "#800080",
		pink: "#ffc0cb",
		skyblue: "#87ceeb",
		springgreen: "#00ff7f",
		palegreen: "#98fb98",
		red: "#ff0000",
		yellow: "#ffff00",
		slateblue: "#6a5acd",
		lavenderblush: "#fff0f5",
		peru: "#cd853f",
		palevioletred: "#db7093",
		violet: "#ee82ee",
		teal: "#008080",
		slategray: "#708090",
		slategrey: "#708090",
		aliceblue: "#f0f8ff",
		darkseagreen: "#8fbc8f",
		darkolivegreen: "#556b2f",
		greenyellow: "#adff2f",
		seagreen: "#2e8b57",
		seashell: "#fff5ee",
		tomato: "#ff6347",
		silver: "#c0c0c0",
		sienna: "#a0522d",
		lavender: "#e6e6fa",
		lightgreen: "#90ee90",
		orange: "#ffa500",
		orangered: "#ff4500",
		steelblue: "#4682b4",
		royalblue: "#4169e1",
		turquoise: "#40e0d0",
		yellowgreen: "#9acd32",
		salmon: "#fa8072",
		saddlebrown: "#8b4513",
		sandybrown: "#f4a460",
		rosybrown: "#bc8f8f",
		darksalmon: "#e9967a",
		lightgoldenrodyellow: "#fafad2",
		snow: "#fffafa",
		lightgrey: "#d3d3d3",
		lightgray: "#d3d3d3",
		dimgray: "#696969",
		dimgrey: "#696969",
		olivedrab: "#6b8e23",
		olive: "#808000"
	}, r = {};
	for (var d in a) r[a[d]] = d;
	var l = {};
	e.prototype.toName = function(f) {
		if (!(this.rgba.a || this.rgba.r || this.rgba.g || this.rgba.b)) return "transparent";
		var d, i, n = r[this.toHex()];
		if (n) return n;
		if (null == f ? void 0 : f.closest) {
			var o = this.toRgb(), t = 1 / 0, b = "black";
			if (!l.length) for (var g in a) l[g] = new e(a[g]).toRgb();
			for (var c in a) {
				var s = (d = o, i = l[c], Math.pow(d.r - i.r, 2) + Math.pow(d.g - i.g, 2) + Math.pow(d.b - i.b, 2));
				s < t && (t = s, b = c);
			}
			return b;
		}
	};
	f.string.push([function(f) {
		var r = f.toLowerCase(), d = "transparent" === r ? "#0000" : a[r];
		return "string" == typeof d ? new e(d).toRgb() : null;
	}, "name"]);
};
Object.defineProperty(exports, "D", {
	enumerable: true,
	get: function() {
		return D;
	}
});
Object.defineProperty(exports, "e", {
	enumerable: true,
	get: function() {
		return e;
	}
});
Object.defineProperty(exports, "q", {
	enumerable: true,
	get: function() {
		return q;
	}
});
