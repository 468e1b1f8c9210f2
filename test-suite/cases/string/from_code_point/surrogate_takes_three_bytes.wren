//@ rule: string.from-code-point.surrogates
for (point in [0xd7ff, 0xd800, 0xdfff, 0xe000]) {
  System.print(String.fromCodePoint(point).bytes.join(" "))
}
//> 237 159 191
//> 237 160 128
//> 237 191 191
//> 238 128 128
