//@ rule: system.gc.any-moment, meta.expression.function
// Reading the long string is likely to bring on a collection, before anything has been compiled.
import "meta" for Meta
var long = "-"
for (doubling in 1..19) long = long + long
var source = "\"ahoy\%(\"%(long)\".isEmpty)\""
System.gc()
System.print(Meta.compileExpression(source).call()) //> ahoyfalse
