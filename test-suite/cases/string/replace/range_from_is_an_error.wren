//@ rule: string.replace.from
var text = "abc"
System.print(text.replace(text[0..1], "-")) //> -c
text.replace(0..1, "-") //! runtime error: From must be a non-empty string.
