//@ rule: errors.runtime.stops
var Say = Fn.new {|text| System.print(text) }
var use = Fn.new {|a, b, c| Say.call("body") }
use.call(Say.call("first"), Fiber.abort("Stop."), Say.call("third")) //! runtime error: Stop.
//> first
