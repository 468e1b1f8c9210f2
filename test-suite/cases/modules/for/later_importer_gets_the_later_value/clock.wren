//@ module
var Hour = 9
var Advance = Fn.new { Hour = Hour + 1 }
