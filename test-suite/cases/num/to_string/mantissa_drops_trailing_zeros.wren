//@ rule: num.to-string.scientific
System.print(4.000e30.toString) //> 4e+30
System.print(4.250e30.toString) //> 4.25e+30
System.print(4005e27.toString) //> 4.005e+30
System.print((-4.20e-30).toString) //> -4.2e-30
