//@ rule: lexical.source.invalid-byte
var straight = "“fine”"
System.print(“curly”) //! compile error
