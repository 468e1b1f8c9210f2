//@ rule: object.root.only-listed, calls.missing.at-call-time
var callback = null
callback.call(System.print("argument")) //! runtime error: Null does not implement 'call(_)'.
//> argument
