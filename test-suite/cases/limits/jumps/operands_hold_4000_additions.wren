//@ rule: limits.jumps.accepted, limits.size.compiled-at-run-time
import "meta" for Meta
var sum = "0" + (" + 1" * 40) * 100
var run = Meta.compile("return Fn.new {|c| [c && %(sum), c || %(sum), c ? %(sum) : 5 + %(sum)] }").call()
System.print(run.call(true)) //> [4000, true, 4000]
System.print(run.call(false)) //> [false, 4000, 4005]
