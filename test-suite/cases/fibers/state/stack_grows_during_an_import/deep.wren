//@ module
var Dive = Fn.new {|depth| depth == 0 ? 0 : 1 + Dive.call(depth - 1) }
var Depth = Dive.call(500)
