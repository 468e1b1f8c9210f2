//@ rule: string.invalid.stray-continuation
var text = "é" + "\xa9" + "!"
System.print(text.join("|")) //> é|!
System.print(text[2].bytes.toList) //> [169]
