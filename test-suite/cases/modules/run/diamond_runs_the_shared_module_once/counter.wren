//@ module
System.print("counter ran")
var count = 0
var Next = Fn.new { count = count + 1 }
