//@ rule: string.code-points.sequence
for (point in "aß⚓🐦".codePoints) System.print(point)
//> 97
//> 223
//> 9875
//> 128038
