//@ rule: control.if.then
var ages = {"Uma": 31}
var age = null
if (age = ages["Uma"]) System.print(age) //> 31
if (age = ages["Vic"]) System.print("unreachable")
System.print(age) //> null
