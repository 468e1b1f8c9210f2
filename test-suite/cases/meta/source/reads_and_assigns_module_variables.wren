//@ rule: meta.source.module-variables
import "meta" for Meta
var fore = 1
var aft = 2
Meta.eval("fore = fore + aft")
Meta.compile("aft = fore * 10").call()
System.print([fore, aft]) //> [3, 30]
