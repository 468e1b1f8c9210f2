//@ rule: system.gc.any-moment, meta.expression.function
// Strings and names alternate, so the lexer makes a new value while the compiler still needs the last two.
import "meta" for Meta
var x = "-"
var source = "[" + (1..4).map {|n| "\"left %(n)\%(x)\%(\"middle\")right\"" }.join(", ") + "]"
var whole = (1..4).map {|n| "left %(n)-middleright" }.join()
System.gc()
var intact = 0
for (n in 1..4000) {
  List.filled(n % 97, 0)
  if (Meta.compileExpression(source).call().join() == whole) intact = intact + 1
}
System.print(intact) //> 4000
