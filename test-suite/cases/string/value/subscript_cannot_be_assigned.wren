//@ rule: values.kind.immutable, calls.missing.error
var word = "mast"
System.print("c" + word[1..-1]) //> cast
word[0] = "c" //! runtime error: String does not implement '[_]=(_)'.
