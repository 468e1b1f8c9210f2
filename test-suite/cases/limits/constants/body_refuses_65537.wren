//@ rule: limits.constants.refused, limits.size.compiled-at-run-time
// Slow.
import "meta" for Meta
var lines = (0..255).map {|high| (0..255).map {|low| high * 256 + low }.join("\n") }.join("\n")
Meta.eval(lines)
System.print("65536 fit") //> 65536 fit
Meta.eval(lines + "\n0.5") //! runtime error
