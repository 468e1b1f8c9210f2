//@ module
System.print("compiled")
var show = Fn.new { harvest }
var harvest = 40
