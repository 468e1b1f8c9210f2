//@ rule: object.root.only-listed
// Strings come from literals and methods only.
System.print(String.fromByte(107)) //> k
String.new() //! runtime error: String metaclass does not implement 'new()'.
