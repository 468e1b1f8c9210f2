//@ rule: num.constant.pi
// The difference shows the digits that printing hides.
System.print(Num.pi) //> 3.1415926535898
System.print(Num.pi - 3.141592653589793) //> 0
