//@ rule: calls.signature.arity, calls.missing.error
var tray = []
System.print(tray.add("cup")) //> cup
tray.add("cup", "saucer") //! runtime error: List does not implement 'add(_,_)'.
