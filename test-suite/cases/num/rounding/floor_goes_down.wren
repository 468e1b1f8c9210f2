//@ rule: num.rounding.floor
System.print([6.1.floor, 6.9.floor, 0.9.floor]) //> [6, 6, 0]
System.print([(-6.1).floor, (-6.9).floor, (-0.1).floor]) //> [-7, -7, -1]
System.print([6.floor, (-6).floor]) //> [6, -6]
