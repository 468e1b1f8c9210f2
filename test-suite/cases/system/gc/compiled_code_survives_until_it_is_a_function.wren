//@ rule: system.gc.any-moment, meta.expression.function
// The source is so short that many collections come between the end of compiling and the making of the result.
import "meta" for Meta
System.gc()
var intact = 0
for (n in 1..40000) {
  List.filled(n % 7, 0)
  if (Meta.compileExpression("7").call() == 7) intact = intact + 1
}
System.print(intact) //> 40000
