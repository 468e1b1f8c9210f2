//@ rule: num.min.result
System.print([3.min(8), 8.min(3), 3.min(3)]) //> [3, 3, 3]
System.print([(-3).min(-8), (-8).min(3)]) //> [-8, -8]
System.print(0.5.min(0.25)) //> 0.25
