//@ rule: string.code-points.count
for (text in ["cay", "ß⚓🐦", "\0\xfe\0"]) System.print([text.codePoints.count, text.count])
//> [3, 3]
//> [3, 3]
//> [3, 3]
