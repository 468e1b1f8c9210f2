//@ rule: meta.expression.function
import "meta" for Meta
var count = 0
var bump = Meta.compileExpression("count = count + 1")
System.print(count) //> 0
System.print(bump.call()) //> 1
System.print(bump.call()) //> 2
System.print(bump.arity) //> 0
