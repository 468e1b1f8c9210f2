//@ rule: fibers.call.nested, fibers.call.finish
// Each level wraps the value on the way in and on the way out.
var core = Fiber.new {|text| text + "!" }
var shell = Fiber.new {|text| "<" + core.call(text + "b") + ">" }
var skin = Fiber.new {|text| "(" + shell.call(text + "a") + ")" }
System.print(skin.call("_")) //> (<_ab!>)
