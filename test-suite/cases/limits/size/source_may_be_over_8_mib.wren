//@ rule: limits.size.unlimited, limits.size.compiled-at-run-time
import "meta" for Meta
var filler = "x" * 1025
for (doubling in 1..13) filler = filler + filler
System.print(Meta.compile("// " + filler + "\nreturn 21 * 2").call()) //> 42
