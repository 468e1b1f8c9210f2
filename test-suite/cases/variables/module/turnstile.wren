//@ module
var Count = 0
var hidden = "turnstile's"
var Click = Fn.new { Count = Count + 1 }
var Reveal = Fn.new { hidden }
var StringClass = Fn.new { String }
