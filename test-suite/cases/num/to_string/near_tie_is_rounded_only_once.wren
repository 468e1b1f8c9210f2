//@ rule: num.to-string.ties
// Rounding first to 15 or 16 digits would make both of these ties.
var nudge = 1 / 512
System.print(10000000000000.5 + nudge) //> 10000000000001
System.print(10000000000001.5 - nudge) //> 10000000000001
