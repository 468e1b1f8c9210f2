//@ rule: string.replace.result
var sign = "5€ or 6€!"
System.print(sign.replace("€", "e")) //> 5e or 6e!
System.print(sign.replace("or", "⚓")) //> 5€ ⚓ 6€!
System.print(sign.replace("€ or", "ß")) //> 5ß 6€!
