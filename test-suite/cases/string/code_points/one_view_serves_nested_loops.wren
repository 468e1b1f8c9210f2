//@ rule: string.code-points.sequence
var points = "\u0100\u0101".codePoints
var gaps = []
for (a in points) {
  for (b in points) gaps.add(a - b)
}
System.print(gaps) //> [0, -1, 1, 0]
