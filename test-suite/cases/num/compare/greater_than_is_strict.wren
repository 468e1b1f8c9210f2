//@ rule: num.compare.order
System.print([4 > 5, 5 > 5, 6 > 5]) //> [false, false, true]
System.print([-6 > -5, -4 > -5]) //> [false, true]
System.print(5.5 > 5.25) //> true
