//@ rule: system.gc.any-moment, meta.expression.function
// A compiler that looks ahead has read each string, but not yet used it, while it makes room for the one before.
import "meta" for Meta
var words = (1..30).map {|n| "word %(n)" }.toList
var source = "[\"%(words.join("\", \""))\"]"
var whole = words.join()
System.gc()
var intact = 0
for (n in 1..2000) {
  List.filled(n % 97, 0)
  if (Meta.compileExpression(source).call().join() == whole) intact = intact + 1
}
System.print(intact) //> 2000
