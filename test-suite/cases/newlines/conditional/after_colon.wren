//@ rule: newlines.conditional.after-marks
var tack = false ? "port" :

  "starboard"
System.print(tack) //> starboard
