//@ rule: num.cbrt.result
// Raising to the power 1 / 3 would give nan.
System.print((-125).cbrt) //> -5
System.print((-1e30).cbrt) //> -10000000000
