//@ rule: num.from-string.rounding
var base = 9007199254740992
System.print(Num.fromString("9007199254740993") - base) //> 0
System.print(Num.fromString("9007199254740995") - base) //> 4
