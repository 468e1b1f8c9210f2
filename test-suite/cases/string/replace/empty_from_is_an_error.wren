//@ rule: string.replace.from
// It does not match between the characters.
for (element in "abc") System.print(element)
//> a
//> b
//> c
"abc".replace("", "-") //! runtime error: From must be a non-empty string.
