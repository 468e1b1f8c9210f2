//@ rule: num.fraction.result
var debt = -12.75
System.print(debt.fraction) //> -0.75
System.print(debt.truncate + debt.fraction) //> -12.75
