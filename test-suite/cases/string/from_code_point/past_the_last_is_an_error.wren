//@ rule: string.from-code-point.range, string.from-code-point.encoding
// 0x10ffff is the last code point.
System.print(String.fromCodePoint(0x10ffff).bytes.toList) //> [244, 143, 191, 191]
String.fromCodePoint(0x110000) //! runtime error: Code point cannot be greater than 0x10ffff.
