//@ rule: string.split.delimiter
// The number is not turned into text.
System.print("10203".split("0")) //> [1, 2, 3]
"10203".split(0) //! runtime error: Delimiter must be a non-empty string.
