//@ rule: num.exp.result
System.print((1.exp * 1e9).round) //> 2718281828
System.print((2.exp * 1e9).round) //> 7389056099
System.print(((-1).exp * 1e9).round) //> 367879441
