//@ rule: string.subscript.character
var accented = "o\u0308"
System.print(accented[0]) //> o
for (point in accented[1].codePoints) System.print(point) //> 776
