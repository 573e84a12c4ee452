const require_limits = require("./limits.js");
const require_place = require("./place.js");
const require_written = require("./written.js");
// node_modules/big.js/big.mjs
var DP = 20;
var RM = 1;
var MAX_DP = 1e6;
var MAX_POWER = 1e6;
var NE = -7;
var PE = 21;
var STRICT = false;
var NAME = "[big.js] ";
var INVALID = NAME + "Invalid ";
var INVALID_DP = INVALID + "decimal places";
var INVALID_RM = INVALID + "rounding mode";
var DIV_BY_ZERO = NAME + "Division by zero";
var P = {};
var UNDEFINED = void 0;
var NUMERIC = /^-?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
function _Big_() {
	function Big(n) {
		var x = this;
		if (!(x instanceof Big)) return n === UNDEFINED && arguments.length === 0 ? _Big_() : new Big(n);
		if (n instanceof Big) {
			x.s = n.s;
			x.e = n.e;
			x.c = n.c.slice();
		} else {
			if (typeof n !== "string") {
				if (Big.strict === true && typeof n !== "bigint") throw TypeError(INVALID + "value");
				n = n === 0 && 1 / n < 0 ? "-0" : String(n);
			}
			parse(x, n);
		}
		x.constructor = Big;
	}
	Big.prototype = P;
	Big.DP = DP;
	Big.RM = RM;
	Big.NE = NE;
	Big.PE = PE;
	Big.strict = STRICT;
	Big.roundDown = 0;
	Big.roundHalfUp = 1;
	Big.roundHalfEven = 2;
	Big.roundUp = 3;
	return Big;
}
function parse(x, n) {
	var e, i, nl;
	if (!NUMERIC.test(n)) throw Error(INVALID + "number");
	x.s = n.charAt(0) == "-" ? (n = n.slice(1), -1) : 1;
	if ((e = n.indexOf(".")) > -1) n = n.replace(".", "");
	if ((i = n.search(/e/i)) > 0) {
		if (e < 0) e = i;
		e += +n.slice(i + 1);
		n = n.substring(0, i);
	} else if (e < 0) e = n.length;
	nl = n.length;
	for (i = 0; i < nl && n.charAt(i) == "0";) ++i;
	if (i == nl) x.c = [x.e = 0];
	else {
		for (; nl > 0 && n.charAt(--nl) == "0";);
		x.e = e - i - 1;
		x.c = [];
		for (e = 0; i <= nl;) x.c[e++] = +n.charAt(i++);
	}
	return x;
}
function round(x, sd, rm, more) {
	var xc = x.c;
	if (rm === UNDEFINED) rm = x.constructor.RM;
	if (rm !== 0 && rm !== 1 && rm !== 2 && rm !== 3) throw Error(INVALID_RM);
	if (sd < 1) {
		more = rm === 3 && (more || !!xc[0]) || sd === 0 && (rm === 1 && xc[0] >= 5 || rm === 2 && (xc[0] > 5 || xc[0] === 5 && (more || xc[1] !== UNDEFINED)));
		xc.length = 1;
		if (more) {
			x.e = x.e - sd + 1;
			xc[0] = 1;
		} else xc[0] = x.e = 0;
	} else if (sd < xc.length) {
		more = rm === 1 && xc[sd] >= 5 || rm === 2 && (xc[sd] > 5 || xc[sd] === 5 && (more || xc[sd + 1] !== UNDEFINED || xc[sd - 1] & 1)) || rm === 3 && (more || !!xc[0]);
		xc.length = sd;
		if (more) for (; ++xc[--sd] > 9;) {
			xc[sd] = 0;
			if (sd === 0) {
				++x.e;
				xc.unshift(1);
				break;
			}
		}
		for (sd = xc.length; !xc[--sd];) xc.pop();
	}
	return x;
}
function stringify(x, doExponential, isNonzero) {
	var e = x.e, s = x.c.join(""), n = s.length;
	if (doExponential) s = s.charAt(0) + (n > 1 ? "." + s.slice(1) : "") + (e < 0 ? "e" : "e+") + e;
	else if (e < 0) {
		for (; ++e;) s = "0" + s;
		s = "0." + s;
	} else if (e > 0) {
		if (++e > n) for (e -= n; e--;) s += "0";
		else if (e < n) s = s.slice(0, e) + "." + s.slice(e);
	} else if (n > 1) s = s.charAt(0) + "." + s.slice(1);
	return x.s < 0 && isNonzero ? "-" + s : s;
}
P.abs = function() {
	var x = new this.constructor(this);
	x.s = 1;
	return x;
};
P.cmp = function(y) {
	var isneg, x = this, xc = x.c, yc = (y = new x.constructor(y)).c, i = x.s, j = y.s, k = x.e, l = y.e;
	if (!xc[0] || !yc[0]) return !xc[0] ? !yc[0] ? 0 : -j : i;
	if (i != j) return i;
	isneg = i < 0;
	if (k != l) return k > l ^ isneg ? 1 : -1;
	j = (k = xc.length) < (l = yc.length) ? k : l;
	for (i = -1; ++i < j;) if (xc[i] != yc[i]) return xc[i] > yc[i] ^ isneg ? 1 : -1;
	return k == l ? 0 : k > l ^ isneg ? 1 : -1;
};
P.div = function(y) {
	var x = this, Big = x.constructor, a = x.c, b = (y = new Big(y)).c, k = x.s == y.s ? 1 : -1, dp = Big.DP;
	if (dp !== ~~dp || dp < 0 || dp > MAX_DP) throw Error(INVALID_DP);
	if (!b[0]) throw Error(DIV_BY_ZERO);
	if (!a[0]) {
		y.s = k;
		y.c = [y.e = 0];
		return y;
	}
	var bl, bt, n, cmp, ri, bz = b.slice(), ai = bl = b.length, al = a.length, r = a.slice(0, bl), rl = r.length, q = y, qc = q.c = [], qi = 0, p = dp + (q.e = x.e - y.e) + 1;
	q.s = k;
	k = p < 0 ? 0 : p;
	bz.unshift(0);
	for (; rl++ < bl;) r.push(0);
	do {
		for (n = 0; n < 10; n++) {
			if (bl != (rl = r.length)) cmp = bl > rl ? 1 : -1;
			else for (ri = -1, cmp = 0; ++ri < bl;) if (b[ri] != r[ri]) {
				cmp = b[ri] > r[ri] ? 1 : -1;
				break;
			}
			if (cmp < 0) {
				for (bt = rl == bl ? b : bz; rl;) {
					if (r[--rl] < bt[rl]) {
						ri = rl;
						for (; ri && !r[--ri];) r[ri] = 9;
						--r[ri];
						r[rl] += 10;
					}
					r[rl] -= bt[rl];
				}
				for (; !r[0];) r.shift();
			} else break;
		}
		qc[qi++] = cmp ? n : ++n;
		if (r[0] && cmp) r[rl] = a[ai] || 0;
		else r = [a[ai]];
	} while ((ai++ < al || r[0] !== UNDEFINED) && k--);
	if (!qc[0] && qi != 1) {
		qc.shift();
		q.e--;
		p--;
	}
	if (qi > p) round(q, p, Big.RM, r[0] !== UNDEFINED);
	return q;
};
P.eq = function(y) {
	return this.cmp(y) === 0;
};
P.gt = function(y) {
	return this.cmp(y) > 0;
};
P.gte = function(y) {
	return this.cmp(y) > -1;
};
P.lt = function(y) {
	return this.cmp(y) < 0;
};
P.lte = function(y) {
	return this.cmp(y) < 1;
};
P.minus = P.sub = function(y) {
	var i, j, t, xlty, x = this, Big = x.constructor, a = x.s, b = (y = new Big(y)).s;
	if (a != b) {
		y.s = -b;
		return x.plus(y);
	}
	var xc = x.c.slice(), xe = x.e, yc = y.c, ye = y.e;
	if (!xc[0] || !yc[0]) {
		if (yc[0]) y.s = -b;
		else if (xc[0]) y = new Big(x);
		else y.s = 1;
		return y;
	}
	if (a = xe - ye) {
		if (xlty = a < 0) {
			a = -a;
			t = xc;
		} else {
			ye = xe;
			t = yc;
		}
		t.reverse();
		for (b = a; b--;) t.push(0);
		t.reverse();
	} else {
		j = ((xlty = xc.length < yc.length) ? xc : yc).length;
		for (a = b = 0; b < j; b++) if (xc[b] != yc[b]) {
			xlty = xc[b] < yc[b];
			break;
		}
	}
	if (xlty) {
		t = xc;
		xc = yc;
		yc = t;
		y.s = -y.s;
	}
	if ((b = (j = yc.length) - (i = xc.length)) > 0) for (; b--;) xc[i++] = 0;
	for (b = i; j > a;) {
		if (xc[--j] < yc[j]) {
			for (i = j; i && !xc[--i];) xc[i] = 9;
			--xc[i];
			xc[j] += 10;
		}
		xc[j] -= yc[j];
	}
	for (; xc[--b] === 0;) xc.pop();
	for (; xc[0] === 0;) {
		xc.shift();
		--ye;
	}
	if (!xc[0]) {
		y.s = 1;
		xc = [ye = 0];
	}
	y.c = xc;
	y.e = ye;
	return y;
};
P.mod = function(y) {
	var ygtx, x = this, Big = x.constructor, a = x.s, b = (y = new Big(y)).s;
	if (!y.c[0]) throw Error(DIV_BY_ZERO);
	x.s = y.s = 1;
	ygtx = y.cmp(x) == 1;
	x.s = a;
	y.s = b;
	if (ygtx) return new Big(x);
	a = Big.DP;
	b = Big.RM;
	Big.DP = Big.RM = 0;
	x = x.div(y);
	Big.DP = a;
	Big.RM = b;
	return this.minus(x.times(y));
};
P.neg = function() {
	var x = new this.constructor(this);
	x.s = -x.s;
	return x;
};
P.plus = P.add = function(y) {
	var e, k, t, x = this, Big = x.constructor;
	y = new Big(y);
	if (x.s != y.s) {
		y.s = -y.s;
		return x.minus(y);
	}
	var xe = x.e, xc = x.c, ye = y.e, yc = y.c;
	if (!xc[0] || !yc[0]) {
		if (!yc[0]) {
			if (xc[0]) y = new Big(x);
			else y.s = x.s;
		}
		return y;
	}
	xc = xc.slice();
	if (e = xe - ye) {
		if (e > 0) {
			ye = xe;
			t = yc;
		} else {
			e = -e;
			t = xc;
		}
		t.reverse();
		for (; e--;) t.push(0);
		t.reverse();
	}
	if (xc.length - yc.length < 0) {
		t = yc;
		yc = xc;
		xc = t;
	}
	e = yc.length;
	for (k = 0; e; xc[e] %= 10) k = (xc[--e] = xc[e] + yc[e] + k) / 10 | 0;
	if (k) {
		xc.unshift(k);
		++ye;
	}
	for (e = xc.length; xc[--e] === 0;) xc.pop();
	y.c = xc;
	y.e = ye;
	return y;
};
P.pow = function(n) {
	var x = this, one = new x.constructor("1"), y = one, isneg = n < 0;
	if (n !== ~~n || n < -1e6 || n > MAX_POWER) throw Error(INVALID + "exponent");
	if (isneg) n = -n;
	for (;;) {
		if (n & 1) y = y.times(x);
		n >>= 1;
		if (!n) break;
		x = x.times(x);
	}
	return isneg ? one.div(y) : y;
};
P.prec = function(sd, rm) {
	if (sd !== ~~sd || sd < 1 || sd > MAX_DP) throw Error(INVALID + "precision");
	return round(new this.constructor(this), sd, rm);
};
P.round = function(dp, rm) {
	if (dp === UNDEFINED) dp = 0;
	else if (dp !== ~~dp || dp < -1e6 || dp > MAX_DP) throw Error(INVALID_DP);
	return round(new this.constructor(this), dp + this.e + 1, rm);
};
P.sqrt = function() {
	var r, c, t, x = this, Big = x.constructor, s = x.s, e = x.e, half = new Big("0.5");
	if (!x.c[0]) return new Big(x);
	if (s < 0) throw Error(NAME + "No square root");
	s = Math.sqrt(+stringify(x, true, true));
	if (s === 0 || s === 1 / 0) {
		c = x.c.join("");
		if (!(c.length + e & 1)) c += "0";
		s = Math.sqrt(c);
		e = ((e + 1) / 2 | 0) - (e < 0 || e & 1);
		r = new Big((s == 1 / 0 ? "5e" : (s = s.toExponential()).slice(0, s.indexOf("e") + 1)) + e);
	} else r = new Big(s + "");
	e = r.e + (Big.DP += 4);
	do {
		t = r;
		r = half.times(t.plus(x.div(t)));
	} while (t.c.slice(0, e).join("") !== r.c.slice(0, e).join(""));
	return round(r, (Big.DP -= 4) + r.e + 1, Big.RM);
};
P.times = P.mul = function(y) {
	var c, x = this, Big = x.constructor, xc = x.c, yc = (y = new Big(y)).c, a = xc.length, b = yc.length, i = x.e, j = y.e;
	y.s = x.s == y.s ? 1 : -1;
	if (!xc[0] || !yc[0]) {
		y.c = [y.e = 0];
		return y;
	}
	y.e = i + j;
	if (a < b) {
		c = xc;
		xc = yc;
		yc = c;
		j = a;
		a = b;
		b = j;
	}
	for (c = new Array(j = a + b); j--;) c[j] = 0;
	for (i = b; i--;) {
		b = 0;
		for (j = a + i; j > i;) {
			b = c[j] + yc[i] * xc[j - i - 1] + b;
			c[j--] = b % 10;
			b = b / 10 | 0;
		}
		c[j] = b;
	}
	if (b) ++y.e;
	else c.shift();
	for (i = c.length; !c[--i];) c.pop();
	y.c = c;
	return y;
};
P.toExponential = function(dp, rm) {
	var x = this, n = x.c[0];
	if (dp !== UNDEFINED) {
		if (dp !== ~~dp || dp < 0 || dp > MAX_DP) throw Error(INVALID_DP);
		x = round(new x.constructor(x), ++dp, rm);
		for (; x.c.length < dp;) x.c.push(0);
	}
	return stringify(x, true, !!n);
};
P.toFixed = function(dp, rm) {
	var x = this, n = x.c[0];
	if (dp !== UNDEFINED) {
		if (dp !== ~~dp || dp < 0 || dp > MAX_DP) throw Error(INVALID_DP);
		x = round(new x.constructor(x), dp + x.e + 1, rm);
		for (dp = dp + x.e + 1; x.c.length < dp;) x.c.push(0);
	}
	return stringify(x, false, !!n);
};
P.toJSON = P.toString = function() {
	var x = this, Big = x.constructor;
	return stringify(x, x.e <= Big.NE || x.e >= Big.PE, !!x.c[0]);
};
if (typeof Symbol !== "undefined") P[Symbol.for("nodejs.util.inspect.custom")] = P.toJSON;
P.toNumber = function() {
	var n = +stringify(this, true, true);
	if (this.constructor.strict === true && !this.eq(n.toString())) throw Error(NAME + "Imprecise conversion");
	return n;
};
P.toPrecision = function(sd, rm) {
	var x = this, Big = x.constructor, n = x.c[0];
	if (sd !== UNDEFINED) {
		if (sd !== ~~sd || sd < 1 || sd > MAX_DP) throw Error(INVALID + "precision");
		x = round(new Big(x), sd, rm);
		for (; x.c.length < sd;) x.c.push(0);
	}
	return stringify(x, sd <= x.e || x.e <= Big.NE || x.e >= Big.PE, !!n);
};
P.valueOf = function() {
	var x = this, Big = x.constructor;
	if (Big.strict === true) throw Error(NAME + "valueOf disallowed");
	return stringify(x, x.e <= Big.NE || x.e >= Big.PE, true);
};
// src/code/facts/evaluate/numbers.ts
const Decimal = _Big_()();
Decimal.DP = 2 * require_limits.FACT_LIMITS.digits;
const FRACTIONS = [
	"exact",
	"decimal",
	"f32",
	"number",
	"f64"
];
const DOUBLE_DIGITS = 15;
const FLOAT_DIGITS = 7;
function isWhole(amount) {
	return amount.eq(amount.round(0, Decimal.roundDown));
}
function isIntegerType(type) {
	return !FRACTIONS.includes(type);
}
function isFloatType(type) {
	return type === "f32" || type === "f64" || type === "number";
}
function bitsOf(type) {
	if (type.endsWith("long")) return 64;
	return /^[iu]\d/.test(type) ? Number(type.slice(1)) : Number.POSITIVE_INFINITY;
}
function numberOf(amount, type, unit) {
	if (typeof amount === "number" && !Number.isFinite(amount)) throw new require_place.Uncertain();
	let held = Decimal(amount);
	if (Math.abs(held.e) > require_limits.FACT_LIMITS.digits) throw new require_place.Uncertain();
	if (isFloatType(type)) {
		const float = type === "f32" ? Math.fround(held.toNumber()) : held.toNumber();
		if (!Number.isFinite(float)) throw new require_place.Uncertain();
		held = Decimal(Number.isInteger(float) ? BigInt(float).toString() : float);
	} else if (!isIntegerType(type)) held = held.prec(require_limits.FACT_LIMITS.digits);
	else if (!isWhole(held) || !fits(toBigInt(held), type)) throw new require_place.Uncertain();
	return {
		kind: "number",
		amount: held,
		type,
		unit
	};
}
function fits(amount, type) {
	return type === "integer" || amount === wrapped(amount, type);
}
function wrapped(amount, type) {
	return (type.startsWith("u") ? BigInt.asUintN : BigInt.asIntN)(bitsOf(type), amount);
}
function toBigInt(amount) {
	if (!isWhole(amount)) throw new require_place.Uncertain();
	return BigInt(amount.toFixed(0));
}
function convertNumber(value, type, wraps = false) {
	if (bitsOf(type) === 1) return numberOf(Number(!value.amount.eq(0)), type);
	const cut = () => value.amount.prec(require_limits.FACT_LIMITS.digits / 2).round(0, Decimal.roundDown);
	const isCut = isIntegerType(type) && !isIntegerType(value.type);
	const amount = wraps && isIntegerType(value.type) && /^[iu]\d/.test(type) && bitsOf(type) >= 8 ? String(wrapped(toBigInt(value.amount), type)) : value.amount;
	const result = numberOf(isCut ? cut() : amount, type, value.unit);
	return showAmount(result) === showAmount(value) && (value.type !== "f32" || type === "f32") ? {
		...result,
		spelling: value.spelling
	} : result;
}
function commonType(a, b) {
	if (a === "integer" || b === "integer") return a === "integer" ? b : a;
	if (a === "exact" || b === "exact") return a === "exact" ? b : a;
	if (!isIntegerType(a) || !isIntegerType(b)) return FRACTIONS.indexOf(a) > FRACTIONS.indexOf(b) ? a : b;
	if (bitsOf(a) !== bitsOf(b)) return bitsOf(a) > bitsOf(b) ? a : b;
	return a.startsWith("u") ? a : b;
}
function calculate(operator, left, right) {
	const unit = unitOf(operator, left.unit, right.unit);
	if (operator === "<<" || operator === ">>") return shift(operator, left, right);
	let type = commonType(left.type, right.type);
	if ((operator === "divide" || operator === "**" && right.amount.lt(0)) && isIntegerType(type)) type = "f64";
	const [a, b] = [numberOf(left.amount, type).amount, numberOf(right.amount, type).amount];
	if (operator === "&" || operator === "|" || operator === "^") {
		const [x, y] = [toBigInt(a), toBigInt(b)];
		return numberOf(String(operator === "&" ? x & y : operator === "|" ? x | y : x ^ y), type);
	}
	if (operator === "min" || operator === "max") {
		const isLeft = a.lt(b) === (operator === "min");
		const mayStayWhole = (isLeft ? left : right).type === "integer" || a.eq(b) && left.type !== right.type;
		if (type === "f64" && mayStayWhole) throw new require_place.Uncertain();
		return numberOf(isLeft ? a : b, type, unit);
	}
	if (type === "decimal" && /^(?:modulo|floor of quotient)$/.test(operator) && a.lt(0) !== b.lt(0)) throw new require_place.Uncertain();
	return numberOf(isFloatType(type) ? withFloats(operator, a.toNumber(), b.toNumber()) : withDecimals(operator, a, b, isIntegerType(type)), type, unit);
}
function withFloats(operator, a, b) {
	if (operator === "+" || operator === "add or join") return a + b;
	if (operator === "-") return a - b;
	if (operator === "*") return a * b;
	if (operator === "**") return a ** b;
	const remainder = a % b;
	const modulo = remainder !== 0 && a < 0 !== b < 0 ? remainder + b : remainder;
	if (operator === "remainder") return remainder;
	if (operator === "modulo") return modulo;
	return operator === "floor of quotient" ? Math.round((a - modulo) / b) : a / b;
}
function withDecimals(operator, a, b, areIntegers) {
	if (operator === "+" || operator === "add or join") return a.plus(b);
	if (operator === "-") return a.minus(b);
	if (operator === "*") return a.times(b);
	if (operator === "**") return power(a, b);
	if (b.eq(0)) throw new require_place.Uncertain();
	const remainder = a.mod(b);
	const modulo = !remainder.eq(0) && a.lt(0) !== b.lt(0) ? remainder.plus(b) : remainder;
	if (operator === "remainder") return remainder;
	if (operator === "modulo") return modulo;
	if (operator === "floor of quotient" || operator === "divide down" && areIntegers) return a.minus(modulo).div(b);
	return operator === "divide toward zero" && areIntegers ? a.minus(remainder).div(b) : a.div(b);
}
function power(base, exponent) {
	const digits = (base.c.length + Math.abs(base.e)) * exponent.abs().toNumber();
	if (!isWhole(exponent) || digits > 10 * require_limits.FACT_LIMITS.digits || base.eq(0) && exponent.lt(0)) throw new require_place.Uncertain();
	return base.pow(exponent.toNumber());
}
function shift(operator, left, right) {
	const [amount, places] = [toBigInt(left.amount), toBigInt(right.amount)];
	if (places < 0 || places >= Math.min(bitsOf(left.type), 4 * require_limits.FACT_LIMITS.digits)) throw new require_place.Uncertain();
	const type = left.type === "exact" ? "integer" : left.type;
	return numberOf(String(operator === "<<" ? amount << places : amount >> places), type);
}
function unitOf(operator, left, right) {
	if (!left && !right) return void 0;
	if (operator === "*" && !(left && right)) return left ?? right;
	if (operator === "divide" && (!right || left === right)) return right ? void 0 : left;
	if ([
		"+",
		"-",
		"modulo",
		"min",
		"max"
	].includes(operator) && (!left || !right || left === right)) return left ?? right;
	throw new require_place.Uncertain();
}
function calculateUnary(operator, { amount, type, unit }) {
	if (operator === "-") return numberOf(amount.neg(), type, unit);
	if (operator === "abs") return numberOf(amount.abs(), type, unit);
	if (operator === "floor" || operator === "ceil") {
		const isAwayFromZero = amount.lt(0) === (operator === "floor");
		return numberOf(amount.round(0, isAwayFromZero ? Decimal.roundUp : Decimal.roundDown), type, unit);
	}
	if (operator !== "~" || type === "unsigned long") throw new require_place.Uncertain();
	const flipped = ~toBigInt(amount);
	return numberOf(String(type.startsWith("u") ? wrapped(flipped, type) : flipped), type);
}
function showAmount({ amount, type }) {
	if (amount.eq(0)) return "0";
	if (isWhole(amount) && (!isFloatType(type) || amount.e < 21)) return amount.toFixed(0);
	const rounded = amount.prec(type === "f32" ? FLOAT_DIGITS : DOUBLE_DIGITS);
	return Math.abs(rounded.e) < 21 ? rounded.toFixed() : rounded.toExponential();
}
function showNumber(value) {
	return value.spelling ?? showAmount(value) + (value.unit ?? "");
}
// src/code/facts/evaluate/durations.ts
const IN_MONTHS = {
	year: 12,
	month: 1
};
const IN_NANOSECONDS = {
	week: 6048e11,
	day: 864e11,
	hour: 36e11,
	minute: 6e10,
	second: 1e9,
	millisecond: 1e6,
	microsecond: 1e3,
	nanosecond: 1
};
const TIME_UNITS = Object.keys({
	...IN_MONTHS,
	...IN_NANOSECONDS
});
function sizesFor(unit) {
	return unit in IN_MONTHS ? IN_MONTHS : IN_NANOSECONDS;
}
function durationOf(count, unit) {
	return {
		kind: "duration",
		amount: Decimal(showAmount(count)),
		unit
	};
}
function countIn({ amount, unit: own }, unit) {
	const { [own]: from, [unit]: to } = sizesFor(own);
	if (!from || !to) throw new require_place.Uncertain();
	return amount.times(from).div(to);
}
function calculateDuration(operator, left, right) {
	if (left.kind === "number") {
		if (operator !== "*" || right.kind === "number") throw new require_place.Uncertain();
		return calculateDuration(operator, right, left);
	}
	if (right.kind === "number") return scale(operator, left, right);
	const smaller = TIME_UNITS.findLast((unit) => unit === left.unit || unit === right.unit);
	const unit = operator === "*" ? "nanosecond" : smaller;
	const type = operator === "divide toward zero" ? "i64" : operator === "divide down" ? "integer" : "exact";
	const [a, b] = [left, right].map((side) => numberOf(countIn(side, unit), type));
	const result = calculate(operator, a, b);
	return /divide|quotient/.test(operator) ? result : {
		kind: "duration",
		amount: result.amount,
		unit
	};
}
function scale(operator, duration, factor) {
	const by = Decimal(showAmount(factor));
	if (operator === "*") return {
		...duration,
		amount: numberOf(duration.amount.times(by), "exact").amount
	};
	if (!/divide|quotient/.test(operator) || by.eq(0)) throw new require_place.Uncertain();
	const finest = duration.unit in IN_MONTHS ? "month" : operator === "divide down" ? "second" : "microsecond";
	const amount = countIn(duration, finest).div(by);
	if (!isWhole(amount)) throw new require_place.Uncertain();
	return {
		kind: "duration",
		amount,
		unit: finest
	};
}
function showDuration(duration) {
	const words = (amount, unit) => `${showAmount({
		amount,
		type: "exact"
	})} ${unit}${amount.abs().eq(1) ? "" : "s"}`;
	const units = Object.keys(sizesFor(duration.unit)).filter((unit) => unit !== "week" && unit !== "year" || unit === duration.unit);
	const even = units.findIndex((unit) => isWhole(countIn(duration, unit)));
	const [unit, larger] = [units[even], units[even - 1]];
	if (duration.amount.eq(0)) return words(duration.amount, duration.unit === "nanosecond" ? "second" : duration.unit);
	if (!unit) return words(duration.amount, duration.unit);
	if (!(larger && countIn(duration, larger).gt(10) && unit !== duration.unit)) return words(countIn(duration, unit), unit);
	let rest = duration;
	return units.flatMap((part) => {
		const count = countIn(rest, part).round(0, Decimal.roundDown);
		const taken = countIn({
			kind: "duration",
			amount: count,
			unit: part
		}, unit);
		rest = {
			kind: "duration",
			amount: countIn(rest, unit).minus(taken),
			unit
		};
		return count.eq(0) ? [] : words(count, part);
	}).join(" ");
}
// src/code/facts/showValue.ts
function showValue(value) {
	if (value.kind === "text" && isBlank(value.text)) return {
		text: require_written.shortened(JSON.stringify(value.text)),
		isCode: true
	};
	const text = inWords(value);
	return text === void 0 ? void 0 : {
		text: require_written.shortened(require_written.oneLine(text)),
		isCode: false
	};
}
function isBlank(text) {
	return /^[\s\p{Cc}]+$/u.test(text);
}
function inWords(value) {
	if (value.kind === "number") return showNumber(value);
	if (value.kind === "duration") return showDuration(value);
	if (value.kind !== "list") return isBlank(value.text) ? void 0 : value.text;
	const { items } = value;
	if (items.length === 0 || items.length > 1 && items.some(({ kind }) => kind === "list")) return void 0;
	let text = "";
	let isFull = false;
	for (const [index, item] of items.entries()) {
		const words = inWords(item);
		if (words === void 0) return void 0;
		if (!isFull) text += index > 0 ? `, ${words}` : words;
		isFull ||= text.length > require_written.LONGEST_UNCUT && require_written.oneLine(text).length > require_written.LONGEST_UNCUT;
	}
	return text;
}
function showWritten(place) {
	return {
		text: require_written.shortened(require_place.codeAt(place)),
		isCode: true
	};
}
function showPlain(place) {
	const { expression } = place;
	const written = showWritten(place);
	const code = expression ? place.file.text.slice(...expression.span) : "";
	const isList = expression?.kind === "list";
	if (!isList && /^new\b/.test(code)) return written;
	const literal = literalValue(isList && /^new [\w.]+<[\w, ]*>\(.*\)(?: as const)?$/s.test(code) ? {
		...expression,
		isDerived: false
	} : expression);
	return (literal && showValue(literal)) ?? written;
}
function literalValue(expression) {
	if (!expression || expression.isDerived) return void 0;
	if (expression.kind === "text" || expression.kind === "word") return expression;
	if (expression.kind === "number") return {
		kind: "word",
		text: expression.spelling ?? expression.digits
	};
	if (expression.kind !== "list") return void 0;
	const items = expression.members.map(({ value, isSpread }) => isSpread ? void 0 : literalValue(value));
	return items.every((item) => item !== void 0) ? {
		kind: "list",
		items
	} : void 0;
}
function isCut({ text }) {
	return text.endsWith("…") && [...text].length === require_limits.FACT_LIMITS.shownCharacters;
}
Object.defineProperty(exports, "Decimal", {
	enumerable: true,
	get: function() {
		return Decimal;
	}
});
Object.defineProperty(exports, "TIME_UNITS", {
	enumerable: true,
	get: function() {
		return TIME_UNITS;
	}
});
Object.defineProperty(exports, "bitsOf", {
	enumerable: true,
	get: function() {
		return bitsOf;
	}
});
Object.defineProperty(exports, "calculate", {
	enumerable: true,
	get: function() {
		return calculate;
	}
});
Object.defineProperty(exports, "calculateDuration", {
	enumerable: true,
	get: function() {
		return calculateDuration;
	}
});
Object.defineProperty(exports, "calculateUnary", {
	enumerable: true,
	get: function() {
		return calculateUnary;
	}
});
Object.defineProperty(exports, "commonType", {
	enumerable: true,
	get: function() {
		return commonType;
	}
});
Object.defineProperty(exports, "convertNumber", {
	enumerable: true,
	get: function() {
		return convertNumber;
	}
});
Object.defineProperty(exports, "countIn", {
	enumerable: true,
	get: function() {
		return countIn;
	}
});
Object.defineProperty(exports, "durationOf", {
	enumerable: true,
	get: function() {
		return durationOf;
	}
});
Object.defineProperty(exports, "isCut", {
	enumerable: true,
	get: function() {
		return isCut;
	}
});
Object.defineProperty(exports, "isIntegerType", {
	enumerable: true,
	get: function() {
		return isIntegerType;
	}
});
Object.defineProperty(exports, "isWhole", {
	enumerable: true,
	get: function() {
		return isWhole;
	}
});
Object.defineProperty(exports, "literalValue", {
	enumerable: true,
	get: function() {
		return literalValue;
	}
});
Object.defineProperty(exports, "numberOf", {
	enumerable: true,
	get: function() {
		return numberOf;
	}
});
Object.defineProperty(exports, "showAmount", {
	enumerable: true,
	get: function() {
		return showAmount;
	}
});
Object.defineProperty(exports, "showPlain", {
	enumerable: true,
	get: function() {
		return showPlain;
	}
});
Object.defineProperty(exports, "showValue", {
	enumerable: true,
	get: function() {
		return showValue;
	}
});
Object.defineProperty(exports, "showWritten", {
	enumerable: true,
	get: function() {
		return showWritten;
	}
});
