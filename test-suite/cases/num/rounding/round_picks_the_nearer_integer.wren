//@ rule: num.rounding.round
System.print([6.4.round, 6.6.round, 6.round]) //> [6, 7, 6]
System.print([(-6.4).round, (-6.6).round]) //> [-6, -7]
System.print(0.3.round) //> 0
