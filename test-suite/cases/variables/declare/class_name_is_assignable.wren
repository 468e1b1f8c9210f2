//@ rule: variables.declare.other-forms
class Kettle {}
var original = Kettle
Kettle = "gone"
System.print(Kettle) //> gone
System.print(original) //> Kettle
