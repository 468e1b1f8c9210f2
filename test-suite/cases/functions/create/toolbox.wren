//@ module
var Apply = Fn.new {|action| action.call("spanner") }
