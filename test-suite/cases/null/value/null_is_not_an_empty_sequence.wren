//@ rule: null.value.no-other-methods
for (item in []) System.print(item)
for (item in null) System.print(item) //! runtime error: Null does not implement 'iterate(_)'.
