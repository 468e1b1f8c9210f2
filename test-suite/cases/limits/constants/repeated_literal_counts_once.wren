//@ rule: limits.constants.accepted, limits.size.compiled-at-run-time
import "meta" for Meta
// Slow. Each of the two literals appears 67,600 times.
var lines = ("7\n\"seven\"\n" * 260) * 260
System.print(Meta.compile(lines + "return 8").call()) //> 8
