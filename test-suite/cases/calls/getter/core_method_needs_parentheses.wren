//@ rule: calls.signature.kinds, calls.missing.error
var slate = [1]
slate.clear()
System.print(slate) //> []
slate.clear //! runtime error: List does not implement 'clear'.
