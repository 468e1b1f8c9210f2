//@ rule: errors.runtime.stops
var use = Fn.new {|a, b, c| System.print("body") }
use.call(System.print("first"), Fiber.abort("Stop."), System.print("third")) //! runtime error: Stop.
//> first
