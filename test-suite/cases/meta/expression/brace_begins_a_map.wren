//@ rule: meta.expression.exactly-one
import "meta" for Meta
System.print(Meta.compileExpression("{1: 2}").call()) //> {1: 2}
