//@ rule: meta.compile.function
import "meta" for Meta
var action = Meta.compile("System.print(\"ran\")")
System.print([action is Fn, action.arity]) //> [true, 0]
action.call() //> ran
