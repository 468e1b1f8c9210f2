//@ rule: range.to-string.format
var text = (-1.2345678901234e-300...-9.8765432109876e300).toString
System.print(text) //> -1.2345678901234e-300...-9.8765432109876e+300
System.print(text.count) //> 45
