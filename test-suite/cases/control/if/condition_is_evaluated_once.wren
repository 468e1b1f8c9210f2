//@ rule: control.if.then
var asked = 0
var ask = Fn.new { asked = asked + 1 }
if (ask.call()) {}
if (!ask.call()) {} else {}
System.print(asked) //> 2
