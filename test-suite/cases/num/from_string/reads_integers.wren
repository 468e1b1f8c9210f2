//@ rule: num.from-string.decimal
var dozen = Num.fromString("12")
System.print([dozen.type, dozen + 1]) //> [Num, 13]
System.print([Num.fromString("0"), Num.fromString("7"), Num.fromString("-340")]) //> [0, 7, -340]
