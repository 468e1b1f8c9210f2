//@ module
var helper_ = Fn.new {|n| n + 1 }
