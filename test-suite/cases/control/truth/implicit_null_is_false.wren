//@ rule: control.truth.false-values
var unset = null
var nothing = Fn.new {}
if (unset) System.print("variable")
if (nothing.call()) System.print("result")
if ({}["absent"]) System.print("lookup")
System.print("none taken") //> none taken
