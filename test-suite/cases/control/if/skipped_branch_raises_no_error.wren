//@ rule: control.if.then, calls.missing.error
if (false) null.explode()
System.print("safe") //> safe
if (true) null.explode() //! runtime error: Null does not implement 'explode()'.
