//@ rule: object.same.result
var values = [null, false, true, 0, 1, "", "0", 0..0, [], {}, Num]
var matches = 0
for (a in values) {
  for (b in values) {
    if (Object.same(a, b)) matches = matches + 1
  }
}
System.print([matches, values.count]) //> [11, 11]
