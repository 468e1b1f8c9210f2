//@ rule: string.index-of.result
var near = ["xope", "rxpe", "roxe", "ropx"]
for (text in near) System.print(text.indexOf("rope"))
//> -1
//> -1
//> -1
//> -1
System.print((near.join() + "rope").indexOf("rope")) //> 16
