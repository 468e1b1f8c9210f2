//@ rule: meta.eval.runs
import "meta" for Meta
var depth = 0
var source = "depth = depth + 1\nif (depth < 5) Meta.eval(source)"
Meta.eval(source)
System.print(depth) //> 5
