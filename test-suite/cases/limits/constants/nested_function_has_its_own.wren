//@ rule: limits.constants.accepted, limits.size.compiled-at-run-time
// Slow. The function is the last constant that fits, and its literals are not counted with the rest.
import "meta" for Meta
var lines = (0..254).map {|high| (0..256).map {|low| high * 257 + low }.join("\n") }.join("\n")
var inner = Meta.compile(lines + "\nreturn Fn.new { [0.25, 0.5] }").call()
System.print(inner.call()) //> [0.25, 0.5]
