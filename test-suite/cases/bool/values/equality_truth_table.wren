//@ rule: object.equality.value-types
for (a in [true, false]) {
  for (b in [true, false]) System.print([a == b, a != b])
}
//> [true, false]
//> [false, true]
//> [false, true]
//> [true, false]
