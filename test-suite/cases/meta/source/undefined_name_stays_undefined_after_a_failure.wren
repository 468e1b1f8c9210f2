//@ rule: meta.source.still-undefined
import "meta" for Meta
var fails = Fn.new {|source| Fiber.new { Meta.eval(source) }.try() != null }
System.print([fails.call("Ghost"), fails.call("Ghost")]) //> [true, true]
