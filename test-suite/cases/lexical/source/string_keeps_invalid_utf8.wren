//@ rule: lexical.source.bytes
// The bytes are neither refused nor replaced by U+FFFD.
for (byte in "ÿa€".bytes) System.print(byte)
//> 255
//> 97
//> 128
for (byte in "â".bytes) System.print(byte) //> 226
