import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'vitest';
import { choices, compileAndRun, isSameInClasses, randomConstants, trapsOf } from './programs/classes.js';
import { COMPILERS, checkAgainstOracle, run, writeFiles } from './support/oracle.js';

const bare = /./;
const FORMS = {
  int: {
    bare,
    literals: choices('1; 2; 7; 60; -9; 1_000; 1024; 0xFF; 0x_FF; 0b0100_0001; -2147483648; short.MaxValue'),
    operations:
      choices(`<int> + <int>; <int> - <int>; <int> * <int>; <int> / 7; <int> / -2; <int> % 5; <int> << 3;
      <int> << 33; <int> >> 1; <int> >>> 2; <int> & <int>; <int> | <int>; <int> ^ <int>; - <int>; ~<int>; (<int>) - 1;
      (int)<double>; (int)<decimal>; unchecked((byte)<int>); unchecked((int)<long>); 'a' + <int>; <char>; sizeof(long) * <int>;
      Math.Max(<int>, <int>); Convert.ToInt32(<double>); int.Parse("010"); <string>.Length`),
  },
  long: {
    literals: choices('1L; 60L; -7L; 3_000_000_000; 0xFFFFFFFF; 5; uint.MaxValue'),
    operations:
      choices(`<long> + <int>; <long> * 1000L; <long> / 3; <long> % -7; <long> << 33; <uint> + <int>; -<uint>;
      ~(<uint> + <int>); ~<uint>; (long)<float>; (long)<TimeSpan>.TotalMinutes; <TimeSpan>.Minutes; <TimeSpan>.Ticks`),
  },
  uint: {
    literals: choices('1u; 200U; 0xFFu; 0x80000000; 7'),
    operations: choices('<uint> + <uint>; <uint> / 3; <uint> << 4; <uint> >> 1; <uint> | <uint>'),
  },
  double: {
    literals: choices('0.1; 2.5; -7.5; 1e3; 1.5e-3; 5d; .5; 3; 0.1f'),
    operations:
      choices(`<double> + <double>; <double> * <int>; <double> / 4; <int> / 2; <int> / 2.0; <double> % 2;
      (double)<int> / 8; (double)<decimal>; Math.Floor((double)<double>); Math.Ceiling((float)<float>) / 3; Math.Pow(<int>, 2);
      Math.Round((double)<double>); <TimeSpan>.TotalHours`),
  },
  float: {
    literals: choices('0.1f; 1.5F; 16777217; 3f; -2.75f'),
    operations: choices('<float> + <float>; <float> * <int>; <float> / 3; (float)<double>'),
  },
  decimal: {
    literals: choices('0.1m; 4.90M; 9; -2.5m; 1e2m'),
    operations:
      choices(`<decimal> + <decimal>; <decimal> * <int>; <decimal> / 3; <decimal> / 3m * 3; <decimal> % 2;
      (decimal)<float>; (decimal)<double>; (decimal)<int> / 4; Math.Floor((decimal)<decimal>)`),
  },
  char: {
    literals: choices(String.raw`'a'; '\u0041'; '\x41'; '\''`),
    operations: choices('(char)(<char> + 1)'),
  },
  string: {
    literals: choices(
      String.raw`"a"; "b c"; "\"q\""; "\\n"; "\u00e9"; "\x41"; "\x41B"; @"\t""q"""; """a "b" c"""; "{0}"; $"{{a}}"; nameof(K)`,
    ),
    operations: choices(`<string> + <string>; <string> + <int>; <int> + <int> + <string>; <string> + <double>;
      <string> + <decimal>; <char> + <char> + <string>; <string> + null; $"a{<int>}b"; $"/{{{<int>}}}"; $"{{{{{<string>}";
      $"{<int>}}}{<char>}"; $"{<int>,5}|"; $"{<int>:D3}"; $@"\\{<int>}""{{"; $"""{<int>}"""; $$"""{a}{{<int>}}"""; $"{<float>}"`),
  },
  TimeSpan: {
    literals:
      choices(`TimeSpan.FromMinutes(90); TimeSpan.FromHours(1.5); TimeSpan.FromMilliseconds(-1500); TimeSpan.Zero;
      new TimeSpan(1, 30, 0); new TimeSpan(1, 2, 3, 4); new TimeSpan(5000); TimeSpan.FromHours(1, 30)`),
    operations:
      choices(`TimeSpan.FromSeconds(<int>); <TimeSpan> + <TimeSpan>; <TimeSpan> * 3; <TimeSpan> / 8; -<TimeSpan>;
      <TimeSpan>.Add(<TimeSpan>)`),
  },
};

const DRIVER = String.raw`global using System;
global using System.Collections.Generic;
global using System.Linq;
public static class Driver {
  static string Text(object value) => value switch {
    float => "float:" + value,
    TimeSpan time => "seconds:" + time.TotalSeconds,
    string text => text,
    System.Collections.IEnumerable items =>
      (value.GetType().Name.Contains("Set") ? "set:" : "") + string.Join(", ", items.Cast<object>().Select(Text)),
    _ => value?.ToString() ?? "null",
  };
  public static void Show(int index, string name, object value) =>
    Console.WriteLine($"{index}\t{name}\t" + System.Text.RegularExpressions.Regex.Replace(Text(value), @"\s+", " ").Trim());
  static void Main(string[] indexes) {
    Console.OutputEncoding = new System.Text.UTF8Encoding();
    foreach (var index in indexes)
      try { Activator.CreateInstance(Type.GetType($"p{index}.Show")); } catch (System.Reflection.TargetInvocationException) {}
  }
}`;

const trap = trapsOf('csharp');

function generate(random, index) {
  const { name, code, main, others } = trap(random, index);
  const constants = randomConstants(random, FORMS);
  const shown = [...constants.map((each) => [each.name, `K.${each.name}`]), [name, code]];
  const text = `namespace p${index};
${main}
class K {
${constants.map((each) => `  public static readonly ${each.type} ${each.name} = ${each.code};`).join('\n')}
}
class Show { public Show() {
${shown.map(([cited, read]) => `  Driver.Show(${index}, "${cited}", ${read});`).join('\n')}
} }
`;
  return { files: { 'T.cs': text, ...others }, names: shown.map(([cited]) => cited) };
}

/** Calls the compiler itself, since `dotnet build` wants to reach NuGet. */
function execute(programs, folder) {
  const newestIn = (path) => {
    const parent = join(process.env.DOTNET_ROOT ?? join(COMPILERS, 'lib/dotnet'), path);
    return join(parent, readdirSync(parent).sort().at(-1));
  };
  const runtime = newestIn('shared/Microsoft.NETCore.App');
  const libraries = [
    'Private.CoreLib',
    'Runtime',
    'Console',
    'Collections',
    'Linq',
    'Text.RegularExpressions',
  ];
  const program = join(folder, 'programs.dll');
  const options = [
    '-nologo',
    '-warn:0',
    `-out:${program}`,
    ...libraries.map((name) => `-r:${runtime}/System.${name}.dll`),
  ];
  const framework = { name: 'Microsoft.NETCore.App', version: runtime.split('/').at(-1) };
  writeFiles(folder, {
    'Driver.cs': DRIVER,
    'programs.runtimeconfig.json': JSON.stringify({ runtimeOptions: { framework } }),
  });
  const env = {
    DOTNET_CLI_TELEMETRY_OPTOUT: '1',
    DOTNET_SYSTEM_GLOBALIZATION_INVARIANT: '1',
    DOTNET_EnableDiagnostics: '0',
  };
  const compiler = join(newestIn('sdk'), 'Roslyn/bincore/csc.dll');
  return compileAndRun(
    programs,
    (paths) => run('dotnet', [compiler, ...options, join(folder, 'Driver.cs'), ...paths], { env }),
    (indexes) => run('dotnet', [program, ...indexes], { env }),
  );
}

it('states only what C# prints', () =>
  checkAgainstOracle({ generate, execute, isSame: isSameInClasses, stated: 0.5 }));
