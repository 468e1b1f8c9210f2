//@ rule: string.replace.from
// It does not match between the characters.
System.print("abc".join("-")) //> a-b-c
"abc".replace("", "-") //! runtime error: From must be a non-empty string.
