//@ rule: num.constant.smallest
System.print(Num.smallest) //> 2.2250738585072e-308
var scaled = Num.smallest
for (i in 1..1022) scaled = scaled * 2
System.print(scaled - 1) //> 0
