//@ rule: expressions.precedence.conditional-over-assignment
var lane = null
lane = false ? "fast" : "slow"
System.print(lane) //> slow
System.print((lane = false) ? "fast" : "slow") //> slow
System.print(lane) //> false
