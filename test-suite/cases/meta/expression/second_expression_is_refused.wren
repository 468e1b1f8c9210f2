//@ rule: meta.expression.exactly-one
import "meta" for Meta
System.print(Meta.compileExpression("1 2")) //> null
System.print(Meta.compileExpression("1\n2")) //> null
