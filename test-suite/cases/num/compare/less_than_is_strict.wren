//@ rule: num.compare.order
System.print([4 < 5, 5 < 5, 6 < 5]) //> [true, false, false]
System.print([-6 < -5, -4 < -5]) //> [true, false]
System.print(5.25 < 5.5) //> true
