//@ rule: meta.expression.exactly-one
import "meta" for Meta
var sources = ["return 1", "var a = 1", "if (true) 1", "class A {}"]
System.print(sources.count {|source| Meta.compileExpression(source) == null }) //> 4
