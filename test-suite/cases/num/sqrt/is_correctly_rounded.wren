//@ rule: num.sqrt.result
System.print(2.sqrt) //> 1.4142135623731
System.print(2.sqrt - 1.4142135623730951) //> 0
System.print(3.sqrt - 1.7320508075688772) //> 0
