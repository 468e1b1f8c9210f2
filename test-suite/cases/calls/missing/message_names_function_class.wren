//@ rule: calls.missing.error
var action = Fn.new { 1 }
System.print(action.call()) //> 1
action.call //! runtime error: Fn does not implement 'call'.
