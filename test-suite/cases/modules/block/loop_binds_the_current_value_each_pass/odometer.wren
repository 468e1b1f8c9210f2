//@ module
System.print("loaded")
var Miles = 0
var Drive = Fn.new { Miles = Miles + 10 }
