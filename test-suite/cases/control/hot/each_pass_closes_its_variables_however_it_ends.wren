//@ rule: control.for.variable-fresh, control.continue.scopes, control.break.scopes
var gather = Fn.new {
  var readers = []
  for (n in 1..9) {
    var square = n * n
    readers.add(Fn.new { n + square })
    if (n % 2 == 0) continue
    square = -square
    if (n == 5) break
  }
  var later = 1000
  return readers.map {|reader| reader.call() }.toList
}
var last = null
for (i in 1..3000) last = gather.call()
System.print(last) //> [0, 6, -6, 20, -20]
