//@ rule: meta.source.declarations
import "meta" for Meta
var first = "kept"
for (n in 1..300) Meta.eval("var made%(n) = [%(n)]")
first = first + "!"
System.print(Meta.compileExpression("[first, made1, made300]").call()) //> [kept!, [1], [300]]
