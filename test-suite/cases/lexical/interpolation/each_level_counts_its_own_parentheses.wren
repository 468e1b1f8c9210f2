//@ rule: lexical.interpolation.nested
// The outer level has two parentheses open while the inner one starts and ends.
System.print("<%((("[%((1 + 1))]") + "!").count)>") //> <4>
