//@ rule: string.from-code-point.encoding, string.code-points.subscript
// Tries each bit alone, and each run of low bits.
var wrong = []
for (bit in 0..20) {
  for (point in [1 << bit, (1 << bit) - 1]) {
    if (String.fromCodePoint(point).codePoints[0] != point) wrong.add(point)
  }
}
System.print(wrong) //> []
