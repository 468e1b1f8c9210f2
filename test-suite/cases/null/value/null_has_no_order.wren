//@ rule: object.root.only-listed
System.print(null == 0) //> false
null < 0 //! runtime error: Null does not implement '<(_)'.
