//@ rule: meta.expression.function
import "meta" for Meta
var adder = Meta.compileExpression("Fn.new {|a| Fn.new {|b| a + b } }").call()
System.print(adder.call(3).call(4)) //> 7
