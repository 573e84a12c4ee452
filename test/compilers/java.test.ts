import { join } from 'node:path';
import { it } from 'vitest';
import { choices, compileAndRun, isSameInClasses, randomConstants, trapsOf } from './programs/classes.js';
import { checkAgainstOracle, run, writeFiles } from './support/oracle.js';

const bare = /./;
const FORMS = {
  int: {
    bare,
    literals:
      choices(`1; 2; 7; 60; -9; 1_000; 1024; 017; 0_7; 0xFF; 0x7fff_ffff; 0xFFFFFFFF; 0x80000000; 0b0100_0001;
      Integer.MAX_VALUE; Short.MIN_VALUE; Long.BYTES; Byte.SIZE`),
    operations:
      choices(`<int> + <int>; <int> - <int>; <int> * <int>; <int> / 7; <int> / -2; <int> % 5; <int> << 3;
      <int> << 33; <int> >> 1; <int> >>> 2; <int> & <int>; <int> | <int>; <int> ^ <int>; - <int>; + <int>; ~<int>;
      (int) <long>; (int) <double>; (byte) <int>; (short) <long>; (char) <int> + 0; 'a' + <int>; <char>;
      Math.max(<int>, <int>); Math.abs(<int>); Math.floorDiv(<int>, 4); Integer.parseInt("010"); <String>.length()`),
  },
  long: {
    bare,
    literals: choices(
      '1L; 60l; -7L; 1_000_000_000_000L; 0xFFFFFFFFL; 0xFFFFFFFFFFFFFFFFL; 010L; Long.MAX_VALUE; 5',
    ),
    operations:
      choices(`<long> + <int>; <long> * <long>; <int> * <int>; <long> / 3; <long> % -7; <long> << 33;
      <int> << 2L; <long> >>> 3; <long> & <int>; (long) <float>; (long) <double>; Math.min(<long>, <int>);
      Math.round(<double>); <Duration>.toMillis(); <Duration>.toMinutes(); <Duration>.getSeconds();
      TimeUnit.MINUTES.toMillis(<int>); TimeUnit.MILLISECONDS.toSeconds(<int>);
      TimeUnit.HOURS.convert(<int>, TimeUnit.MINUTES)`),
  },
  double: {
    literals: choices('0.1; 2.5; -7.5; 1e3; 1.5e-3; 5d; .5; 010.0; 3; 0.1f; 0x1p3; Math.PI'),
    operations:
      choices(`<double> + <double>; <double> * <int>; <double> / 4; <int> / 2; <int> / 2.0; <double> % 2;
      <float> * 3; (double) <int> / 8; Math.floor(<double>); Math.floor(<int>) / 2; Math.ceil(<int> / 2) / 4;
      Math.ceil(<float>) / 3; Math.pow(<int>, 2); Math.max(<int>, 2.0) / 4`),
  },
  float: {
    literals: choices('0.1f; 1.5F; 16777217; 3f; 1e10f; -2.75f'),
    operations: choices('<float> + <float>; <float> * <int>; <float> / 3; <long> / 3f; (float) <double>'),
  },
  char: {
    literals: choices(String.raw`'a'; '\u0041'; '\''; '7'`),
    operations: choices('(char) (<char> + 1)'),
  },
  String: {
    bare,
    literals: choices(String.raw`"a"; "b c"; "\"q\""; "\\n"; "\u00e9"; "\\u0041"; "\101"; "a\sb"; "1"; "%d"`),
    operations:
      choices(`<String> + <String>; <String> + <int>; <int> + <int> + <String>; <String> + <long> + <int>;
      <String> + <double>; <String> + <float>; <char> + <String>; <char> + <char> + <String>; <String> + null;
      <String> + <Duration>; String.valueOf(<int>); <String>.toUpperCase()`),
  },
  Duration: {
    literals: choices(
      'Duration.ofMinutes(90); Duration.ofMillis(-1500); Duration.ofDays(2); Duration.ZERO; Duration.ofSeconds(1, 5)',
    ),
    operations: choices(`Duration.ofSeconds(<int>); <Duration>.plus(<Duration>); <Duration>.minusHours(1);
      <Duration>.multipliedBy(3); <Duration>.dividedBy(7); <Duration>.negated()`),
  },
};

const DRIVER = String.raw`package driver;
import java.lang.reflect.Array;
import java.util.*;
import java.util.stream.*;
public class Driver {
  static String text(Object value) {
    if (value instanceof Float) return "float:" + value;
    if (value instanceof java.time.Duration time) return "seconds:" + (time.getSeconds() + time.getNano() / 1e9);
    if (value instanceof Collection<?> items)
      return (value instanceof Set ? "set:" : "") + items.stream().map(Driver::text).collect(Collectors.joining(", "));
    if (value == null || !value.getClass().isArray()) return String.valueOf(value);
    return text(IntStream.range(0, Array.getLength(value)).mapToObj(at -> Array.get(value, at)).toList());
  }
  public static void show(int index, String name, Object value) {
    System.out.println(index + "\t" + name + "\t" + text(value).replaceAll("\\s+", " ").trim());
  }
  public static void main(String[] indexes) throws Exception {
    for (String index : indexes)
      try { Class.forName("p" + index + ".Show"); } catch (ExceptionInInitializerError error) {}
  }
}`;

const trap = trapsOf('java');

function generate(random, index) {
  const { name, code, main, others } = trap(random, index);
  const constants = randomConstants(random, FORMS);
  const shown = [...constants.map((each) => [each.name, `K.${each.name}`]), [name, code]];
  const text = `package p${index};
import java.math.*;
import java.time.Duration;
import java.util.*;
import java.util.concurrent.TimeUnit;
${main}
class K {
${constants.map((each) => `  static final ${each.type} ${each.name} = ${each.code};`).join('\n')}
}
class Show { static {
${shown.map(([cited, read]) => `  driver.Driver.show(${index}, "${cited}", ${read});`).join('\n')}
} }
`;
  return {
    files: { [`app/src/main/java/p${index}/T.java`]: text, ...others },
    names: shown.map(([cited]) => cited),
  };
}

function execute(programs, folder) {
  const classes = join(folder, 'classes');
  writeFiles(folder, { 'Driver.java': DRIVER });
  const options = [
    '-d',
    classes,
    '-encoding',
    'UTF-8',
    '-Xmaxerrs',
    '10000',
    '-nowarn',
    '-J-XX:TieredStopAtLevel=1',
  ];
  return compileAndRun(
    programs,
    (paths) => run('javac', [...options, join(folder, 'Driver.java'), ...paths]),
    (indexes) =>
      run('java', [
        '-Dstdout.encoding=UTF-8',
        '-Dfile.encoding=UTF-8',
        '-cp',
        classes,
        'driver.Driver',
        ...indexes,
      ]),
  );
}

it('states only what Java prints', () =>
  checkAgainstOracle({ generate, execute, isSame: isSameInClasses, stated: 0.5 }));
