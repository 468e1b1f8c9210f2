//@ rule: string.replace.from
// There is nothing to search, but the argument is checked first.
System.print("".replace("a", "b").isEmpty) //> true
"".replace(null, "b") //! runtime error: From must be a non-empty string.
