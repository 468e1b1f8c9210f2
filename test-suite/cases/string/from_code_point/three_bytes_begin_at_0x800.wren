//@ rule: string.from-code-point.encoding
for (point in 0x7ff..0x801) System.print(String.fromCodePoint(point).bytes.toList)
//> [223, 191]
//> [224, 160, 128]
//> [224, 160, 129]
