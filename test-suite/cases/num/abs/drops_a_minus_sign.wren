//@ rule: num.abs.result
System.print([(-14).abs, 14.abs]) //> [14, 14]
System.print((-0.125).abs) //> 0.125
System.print((-2147483648).abs) //> 2147483648
