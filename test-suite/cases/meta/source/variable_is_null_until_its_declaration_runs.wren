//@ rule: meta.source.declarations
import "meta" for Meta
var declare = Meta.compile("var cargo = \"tea\"")
var read = Meta.compileExpression("cargo")
System.print(read.call()) //> null
declare.call()
System.print(read.call()) //> tea
