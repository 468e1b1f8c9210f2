//@ rule: calls.missing.error
var fn = Fn.new { 1 }
System.print(fn.call()) //> 1
fn.call //! runtime error: Fn does not implement 'call'.
