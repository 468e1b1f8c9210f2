//@ rule: system.clock.seconds
var now = System.clock
System.print([now is Num, now >= 0, now.isInfinity]) //> [true, true, false]
