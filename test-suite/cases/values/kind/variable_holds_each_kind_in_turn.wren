//@ rule: values.kind.first-class
var slot = 1
slot = "one"
System.print(slot) //> one
slot = Num
System.print(slot) //> Num
slot = Fn.new { "called" }
System.print(slot.call()) //> called
