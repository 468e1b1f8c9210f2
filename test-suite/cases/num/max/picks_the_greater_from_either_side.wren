//@ rule: num.max.result
System.print([3.max(8), 8.max(3), 8.max(8)]) //> [8, 8, 8]
System.print([(-3).max(-8), (-8).max(3)]) //> [-3, 3]
System.print(0.25.max(0.5)) //> 0.5
