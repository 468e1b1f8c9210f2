//@ rule: meta.expression.exactly-one
import "meta" for Meta
System.print(Meta.compileExpression("\n// the sum\n1 +\n2").call()) //> 3
