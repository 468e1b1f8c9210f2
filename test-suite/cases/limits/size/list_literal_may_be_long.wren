//@ rule: limits.size.unlimited, limits.size.compiled-at-run-time
// Slow.
import "meta" for Meta
var list = Meta.compile("return [" + ("true, " * 100) * 700 + "null]").call()
System.print([list.count, list[0], list[-1]]) //> [70001, true, null]
