//@ module
var Mark = "*"
var Wrap = Fn.new {|inner| Mark + inner.call() + Mark }
