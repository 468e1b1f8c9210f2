//@ rule: variables.assign.stores
var slot = 1
slot = "text"
System.print(slot) //> text
slot = Fn.new { "called" }
System.print(slot.call()) //> called
slot = null
System.print(slot) //> null
