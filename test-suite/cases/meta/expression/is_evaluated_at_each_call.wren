//@ rule: meta.expression.function
import "meta" for Meta
var count = 0
var bump = Meta.compileExpression("count = count + 1")
System.print([count, bump.call(), bump.call(), bump.arity]) //> [0, 1, 2, 0]
