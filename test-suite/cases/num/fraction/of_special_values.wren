//@ rule: num.fraction.special
System.print((1 / 0).fraction) //> 0
System.print((-1 / 0).fraction) //> -0
System.print((0 / 0).fraction) //> nan
