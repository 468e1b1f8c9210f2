//@ rule: num.constant.tau
System.print(Num.tau) //> 6.2831853071796
System.print(Num.tau - 2 * Num.pi) //> 0
System.print(Num.tau - 6.283185307179586) //> 0
