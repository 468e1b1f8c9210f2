//@ rule: list.subscript.bounds
// The bound cannot be checked once for the whole loop, since a call in it changes the list.
var list = List.filled(20000, 1)
var visit = Fn.new {|i| i == 19990 && list.removeAt(-1) }
var sum = 0
for (i in 0...list.count) {
  visit.call(i)
  if (i == 19999) System.print(sum) //> 19999
  sum = sum + list[i] //! runtime error: Subscript out of bounds.
}
