//@ rule: newlines.conditional.after-marks
var side = true ?

  "port" : "starboard"
System.print(side) //> port
