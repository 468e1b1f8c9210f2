//@ rule: lexical.escape.unicode
for (edge in ["\u0080", "\u07ff"]) System.print(edge.bytes.toList)
//> [194, 128]
//> [223, 191]
