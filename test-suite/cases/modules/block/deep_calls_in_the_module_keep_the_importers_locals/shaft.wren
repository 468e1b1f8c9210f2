//@ module
var Dig = Fn.new {|n| n == 0 ? 0 : Dig.call(n - 1) + 1 }
var Depth = Dig.call(1000)
