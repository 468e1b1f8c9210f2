//@ rule: num.sign.nan
var lost = 0 / 0
System.print(lost.sign) //> 0
System.print((-lost).sign) //> 0
