//@ rule: classes.declaration.placement
if (false) System.print("no") else class Extra {} //! compile error
System.print("unreached")
