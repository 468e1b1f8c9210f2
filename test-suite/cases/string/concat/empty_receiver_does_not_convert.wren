//@ rule: string.concat.operand-type
// Adding to "" is not a way to make text.
System.print("%(null)") //> null
"" + null //! runtime error: Right operand must be a string.
