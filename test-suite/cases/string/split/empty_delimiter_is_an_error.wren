//@ rule: string.split.delimiter
// toList is the way to get the characters.
for (element in "abc") System.print(element)
//> a
//> b
//> c
"abc".split("") //! runtime error: Delimiter must be a non-empty string.
