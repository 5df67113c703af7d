import fc from "fast-check";

const gap = fc.constantFrom(" ", " ", " ", " ", " ", " ", "\n", " /* a */ ", " // b\n");
const name = fc.constantFrom("a", "a2", "b", "Math");
const literal = fc.constantFrom(
  ...String.raw`0 1 1000 0.001 1.5 0xff 1234567.5 1e21 "" 's' 'q"\'' '\n' true false null undefined NaN`.split(
    " ",
  ),
  "`t`",
);
const operator = fc.constantFrom(..."+ + - * ** && || ?? === < in | ,".split(" "));

/** Fills a template's holes at random. */
const code = (parts, ...holes) => fc.tuple(...holes).map((values) => String.raw({ raw: parts }, ...values));
const listOf = (item) => fc.array(code`${gap}${item}`, { maxLength: 3 }).map((items) => items.join());

/** Small programs that mix what esbuild folds, renames, encloses and lays out. */
export const programs = fc.letrec((tie) => {
  const [value, statement] = [tie("value"), tie("statement")];
  const operand = fc.oneof(name, literal, code`(${value})`);
  const pattern = fc.oneof(name, code`{ ${name},${gap}b: c = 1 }`, code`[${gap}${name}]`);
  const block = code`{${gap}${statement}\n}`;
  return {
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(name, literal),
      code`${operand} ${operator}${gap}${operand}`,
      code`${fc.constantFrom("-", "!", "typeof", "void")} ${operand}`,
      code`${operand} ?${gap}${value} :${gap}${value}`,
      code`${name}${fc.constantFrom("", "?.", ".b", "!")}(${listOf(value)})`,
      code`(${value} as any)[${gap}${value}].b`,
      code`new ${fc.constantFrom("Set", "a", "(a())")}(${listOf(value)})`,
      code`[${listOf(value)}${gap}]`,
      code`({${listOf(fc.oneof(name, code`${name}:${gap}${value}`))}${gap}})`,
      code`(${pattern}: any) =>${gap}${value}`,
      code`function ${name}(${pattern}) ${block}`,
      code`(() => ${block})()`,
      code`\`x\${${value}}y\``,
    ),
    statement: fc.oneof(
      { maxDepth: 2 },
      code`a(${value});`,
      code`{ ${fc.constantFrom("let", "var")} ${pattern} =${gap}${value}; }`,
      code`if (${gap}${value})${gap}${statement}`,
      code`if (a) ${statement} else${gap}${statement}`,
      code`for (const ${pattern} of ${operand})${gap}${statement}`,
      code`{ function ${name}() ${block} }`,
      code`{ class K {${gap}x = ${value};${gap}m(${name}) ${block}${gap}} }`,
      code`switch (a) {${gap}case ${value}: ${statement} default: }`,
      code`try ${block} catch (${name}) ${block}`,
    ),
  };
}).statement;
