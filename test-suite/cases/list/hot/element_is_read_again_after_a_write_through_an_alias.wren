//@ rule: values.kind.shared, list.store.replaces
// The two lists are different until the code is hot. Adding may also move the elements.
var shuffle = Fn.new {|read, written|
  var before = read[0]
  written[0] = before + 1
  written.add(0)
  return read[0] - before
}
var one = [0]
var other = [0]
var changes = 0
for (i in 1..20000) changes = changes + shuffle.call(one, i <= 15000 ? other : one)
System.print([changes, one[0], one.count]) //> [5000, 5000, 5001]
