//@ rule: num.compare.order
System.print(1 >= 2) //> false
System.print(2 >= 2) //> true
System.print(3 >= 2) //> true
