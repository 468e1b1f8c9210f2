//@ rule: range.class.immutable
var range = 1..3
for (n in range) {
  if (n == 2) break
}
System.print([range.from, range.toList, range.toList]) //> [1, [1, 2, 3], [1, 2, 3]]
