//@ rule: null.value.no-other-methods
System.print(null == 0) //> false
null < 0 //! runtime error: Null does not implement '<(_)'.
