//@ module
var count = 0
var Click = Fn.new { count = count + 1 }
