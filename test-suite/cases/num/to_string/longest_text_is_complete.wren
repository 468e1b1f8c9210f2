//@ rule: num.to-string.scientific
var text = (-1.2345678901234e-300).toString
System.print(text) //> -1.2345678901234e-300
System.print(text.bytes.count) //> 21
