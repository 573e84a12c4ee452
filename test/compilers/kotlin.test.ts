import { delimiter, join } from 'node:path';
import { it } from 'vitest';
import { choices, compileAndRun, isSameInClasses, randomConstants, trapsOf } from './programs/classes.js';
import { COMPILERS, checkAgainstOracle, run, writeFiles } from './support/oracle.js';

const bare = /./;
const FORMS = {
  Int: {
    bare,
    literals: choices(`1; 2; 7; 60; -9; 1_000; 1024; 0xFF; 0xFF_FF; 0b0100_0000; 0B11; 0b1_0_1; -2147483648;
      Int.MAX_VALUE; Long.SIZE_BYTES`),
    operations:
      choices(`<Int> + <Int>; <Int> - <Int>; <Int> * <Int>; <Int> / 7; <Int> / -2; <Int> % 5; <Int> shl 3;
      <Int> shl 33; <Int> shr 1; <Int> ushr 2; <Int> and <Int>; <Int> or <Int>; <Int> xor <Int>; - <Int>; <Int>.inv();
      <Long>.toInt(); <Double>.toInt(); <Int>.toByte() + 0; <Int>.mod(7); <Int>.coerceAtLeast(3); <Int>.minus(2);
      maxOf(<Int>, <Int>); abs(<Int>); <Char>.code; <String>.length; <UInt>.toInt()`),
  },
  Long: {
    literals: choices('1L; 60L; -7L; 3_000_000_000; 0xFFFFFFFF; 0b1000_0001L; 0xFFL; Long.MAX_VALUE'),
    operations:
      choices(`<Long> + <Int>; <Long> * <Long>; <Int> * 1000L; <Long> / 3; <Long> % -7; <Long> shl 33;
      <Int>.toLong(); <Float>.toLong(); <Duration>.inWholeMilliseconds; <Duration>.inWholeMinutes;
      TimeUnit.MINUTES.toMillis(<Long>)`),
  },
  UInt: {
    literals: choices('1u; 200U; 0xFFu; 0b1111_0000u; UInt.MAX_VALUE'),
    operations:
      choices(`<UInt> + <UInt>; <UInt> - <UInt>; <UInt> / 3u; <UInt>.inv(); <Int>.toUInt(); <UInt> shl 4;
      <UByte> + <UByte>; <UByte> - <UByte>; (<UByte> + <UByte>).inv()`),
  },
  UByte: {
    literals: choices('5u.toUByte(); 200.toUByte()'),
    operations: choices('<UByte>.inv(); <UInt>.toUByte()'),
  },
  Double: {
    literals: choices('0.1; 2.5; -7.5; 1e3; 1.5e-3; 1_000.5; 0.5'),
    operations:
      choices(`<Double> + <Double>; <Double> * <Int>; <Double> / 4; <Int> / 2 * 1.0; <Int> / 2.0; <Double> % 2;
      <Float>.toDouble(); floor(<Double>); ceil(<Double>) / 4; Math.pow(<Double>, 2.0); <Duration> / 4.minutes`),
  },
  Float: {
    literals: choices('0.1f; 1.5F; 3f; 1e10f; -2.75f'),
    operations: choices('<Float> + <Float>; <Float> * <Int>; <Float> / 3; <Long> / 3f; <Double>.toFloat()'),
  },
  Char: { literals: choices(String.raw`'a'; '\u0041'; '\''; '$'`), operations: choices('<Char> + 1') },
  String: {
    literals: choices(
      String.raw`"a"; "b }"; "\"q\""; "\\n"; "\u00e9"; "\$x"; "5$"; "$ 5"; """\t"""; """"q""""; "// a"; "/* a */"; " a"`,
    ),
    operations:
      choices(`<String> + <String>; <String> + <Int>; <String> + <Long> + <Int>; <String> + <Double>;
      <Char> + <String>; "a\${<Int>}b"; "\${<Int> + 1}\${<Char>}"; "\${<String>} }"; """\${<Int>}\\n"""; "\${<Float>}";
      "\${<Duration>}"; "\\\${1}\${<UInt>}"; <String>.trimIndent(); <String>.uppercase()`),
  },
  Duration: {
    literals: choices(
      '90.minutes; (-1500).milliseconds; 1.5.minutes; 2.toDuration(DurationUnit.DAYS); Duration.ZERO',
    ),
    operations: choices(
      '<Int>.minutes; <Duration> + <Duration>; <Duration> * 3; <Duration> / 7; <Duration> * 1.5; -<Duration>',
    ),
  },
};

const DRIVER = String.raw`package driver
fun text(value: Any?): String = when (value) {
  is Float -> "float:$value"
  is kotlin.time.Duration -> "seconds:" + value.toDouble(kotlin.time.DurationUnit.SECONDS)
  is Set<*> -> "set:" + value.joinToString(transform = ::text)
  is List<*> -> value.joinToString(transform = ::text)
  is Array<*> -> text(value.toList())
  is IntArray -> text(value.toList())
  else -> value.toString()
}
fun show(index: Int, name: String, value: Any?) =
  println("$index\t$name\t" + text(value).replace(Regex("\\s+"), " ").trim())
fun main(indexes: Array<String>) {
  for (index in indexes) try { Class.forName("p$index.Show") } catch (error: ExceptionInInitializerError) {}
}`;

const trap = trapsOf('kotlin');

function generate(random, index) {
  const { name, code, main, others } = trap(random, index);
  const constants = randomConstants(random, FORMS, 6);
  const shown = [...constants.map((each) => [each.name, `K.${each.name}`]), [name, code]];
  const declaration = (each) =>
    `  val ${each.name}${random.chance(0.5) ? `: ${each.type}` : ''} = ${each.code}`;
  const text = `package p${index}
import java.math.BigDecimal
import java.util.concurrent.TimeUnit
import kotlin.math.*
import kotlin.time.*
import kotlin.time.Duration.Companion.milliseconds
import kotlin.time.Duration.Companion.minutes
${main}
object K {
${constants.map(declaration).join('\n')}
}
object Show {
  init {
${shown.map(([cited, read]) => `    driver.show(${index}, "${cited}", ${read})`).join('\n')}
  }
}
`;
  return {
    files: { [`app/src/main/kotlin/p${index}/T.kt`]: text, ...others },
    names: shown.map(([cited]) => cited),
  };
}

function execute(programs, folder) {
  const classes = join(folder, 'classes');
  const env = {
    CONDA_PREFIX: COMPILERS,
    PATH: join(COMPILERS, 'bin') + delimiter + process.env.PATH,
    JAVA_OPTS: '-Xmx2g -XX:TieredStopAtLevel=1 -XX:+UseSerialGC',
  };
  writeFiles(folder, { 'Driver.kt': DRIVER });
  return compileAndRun(
    programs,
    (paths) => run('kotlinc', ['-d', classes, '-nowarn', join(folder, 'Driver.kt'), ...paths], { env }),
    (indexes) =>
      run('kotlin', ['-Dstdout.encoding=UTF-8', '-cp', classes, 'driver.DriverKt', ...indexes], { env }),
  );
}

it('states only what Kotlin prints', () =>
  checkAgainstOracle({ generate, execute, isSame: isSameInClasses, stated: 0.5 }));
