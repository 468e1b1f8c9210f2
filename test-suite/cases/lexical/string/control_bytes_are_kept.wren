//@ rule: lexical.string.form, lexical.source.utf8
// The literal holds the bytes themselves, not escapes.
for (byte in "".bytes) System.print(byte)
//> 1
//> 26
//> 127
