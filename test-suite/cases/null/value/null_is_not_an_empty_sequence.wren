//@ rule: object.root.only-listed
for (item in []) System.print(item)
for (item in null) System.print(item) //! runtime error: Null does not implement 'iterate(_)'.
