//@ rule: num.rounding.truncate
System.print([6.1.truncate, 6.9.truncate, 0.9.truncate]) //> [6, 6, 0]
System.print([(-6.1).truncate, (-6.9).truncate]) //> [-6, -6]
System.print([6.truncate, (-6).truncate]) //> [6, -6]
