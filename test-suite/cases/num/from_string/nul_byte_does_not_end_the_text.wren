//@ rule: num.from-string.malformed
System.print(Num.fromString("5\0")) //> null
System.print([Num.fromString("5 \0"), Num.fromString("5\x006")]) //> [null, null]
System.print(Num.fromString("\0")) //> null
