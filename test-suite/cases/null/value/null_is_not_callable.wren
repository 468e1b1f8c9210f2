//@ rule: null.value.no-other-methods
var callback = null
callback.call(System.print("argument")) //! runtime error: Null does not implement 'call(_)'.
//> argument
