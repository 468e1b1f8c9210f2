//@ rule: meta.expression.exactly-one
import "meta" for Meta
System.print([Meta.compileExpression(""), Meta.compileExpression("\n")]) //> [null, null]
