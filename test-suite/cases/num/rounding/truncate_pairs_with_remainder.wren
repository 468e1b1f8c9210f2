//@ rule: num.rounding.truncate, num.remainder.sign
var minutes = -135
var hours = (minutes / 60).truncate
System.print([hours, minutes % 60]) //> [-2, -15]
System.print(hours * 60 + minutes % 60) //> -135
