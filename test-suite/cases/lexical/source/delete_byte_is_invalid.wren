//@ rule: lexical.source.invalid-byte
// The byte 0x7F follows the argument.
System.print(1) //! compile error
