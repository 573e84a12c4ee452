/** A file nests past one of `FACT_LIMITS`. It is a `RangeError`, like the overflow of the stack that it forestalls. */
export class NestingError extends RangeError {}
