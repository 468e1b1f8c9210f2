//@ rule: string.invalid.stray-continuation
var text = "é" + "\xa9" + "!"
for (element in text) System.print(element)
//> é
//> !
for (byte in text[2].bytes) System.print(byte) //> 169
