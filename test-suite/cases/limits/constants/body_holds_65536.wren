//@ rule: limits.constants.accepted, limits.size.compiled-at-run-time
// Slow. The literals 0 to 65535 fill the body, and repeating some of them adds none.
import "meta" for Meta
var lines = (0..255).map {|high| (0..255).map {|low| high * 256 + low }.join("\n") }.join("\n")
System.print(Meta.compile(lines + "\nreturn [0, 32768, 65535]").call()) //> [0, 32768, 65535]
