//@ rule: string.split.delimiter
// toList is the way to get the characters.
System.print("abc".toList) //> [a, b, c]
"abc".split("") //! runtime error: Delimiter must be a non-empty string.
