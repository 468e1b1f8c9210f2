//@ rule: string.from-code-point.encoding
for (point in [0x57, 0xdf, 0x2693, 0x1f426]) System.print(String.fromCodePoint(point))
//> W
//> ß
//> ⚓
//> 🐦
