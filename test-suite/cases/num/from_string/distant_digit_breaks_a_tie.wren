//@ rule: num.from-string.rounding
var tie = "9007199254740993." + "0" * 60
System.print(Num.fromString(tie) % 10) //> 2
System.print(Num.fromString(tie + "1") % 10) //> 4
