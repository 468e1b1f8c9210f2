//@ rule: variables.lookup.undefined
// The mistake is certain only at the end of the file, but is not reported there.
var known = 1
System.print(Unknown) //! compile error
System.print(known)
System.print(known + 1)
