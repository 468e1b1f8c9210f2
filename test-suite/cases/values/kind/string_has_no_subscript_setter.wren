//@ rule: values.kind.immutable, calls.missing.error
var word = "mast"
System.print(word[0]) //> m
word[0] = "f" //! runtime error: String does not implement '[_]=(_)'.
