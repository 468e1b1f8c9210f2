//@ rule: string.subscript.character
var accented = "o\u0308"
System.print(accented[0]) //> o
System.print(accented[1].codePoints.toList) //> [776]
