//@ rule: control.if.else
var armed = true
if (armed) armed = false else System.print("else")
System.print(armed) //> false
