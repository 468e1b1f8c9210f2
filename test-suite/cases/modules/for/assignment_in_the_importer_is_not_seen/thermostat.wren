//@ module
var Target = 18
var Read = Fn.new { Target }
