//@ rule: string.split.delimiter
// There is nothing to search, but the argument is checked first.
System.print("".split(",").count) //> 1
"".split(null) //! runtime error: Delimiter must be a non-empty string.
