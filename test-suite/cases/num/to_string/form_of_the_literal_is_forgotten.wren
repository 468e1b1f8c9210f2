//@ rule: num.to-string.fixed
System.print(0xff.toString) //> 255
System.print(2.5e3.toString) //> 2500
System.print(125e-2.toString) //> 1.25
