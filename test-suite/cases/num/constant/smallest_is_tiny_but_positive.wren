//@ rule: num.constant.smallest-positive
System.print(Num.smallest > 0) //> true
System.print(Num.smallest <= 2.2250738585072014e-308) //> true
