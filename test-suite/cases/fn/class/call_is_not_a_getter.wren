//@ rule: object.root.only-listed
var action = Fn.new { "ran" }
System.print(action.call()) //> ran
action.call //! runtime error: Fn does not implement 'call'.
