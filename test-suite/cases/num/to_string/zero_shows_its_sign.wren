//@ rule: num.to-string.special
System.print(0.toString) //> 0
System.print((-0).toString) //> -0
System.print("%(0.0) %(-0.0)") //> 0 -0
