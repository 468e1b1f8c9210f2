//@ rule: range.to-string.format
System.print(1 / 3..1e21) //> 0.33333333333333..1e+21
System.print(-1 / 0...0 / 0) //> -infinity...nan
System.print(-0..0x10) //> -0..16
