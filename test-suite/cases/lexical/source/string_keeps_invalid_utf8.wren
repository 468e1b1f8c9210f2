//@ rule: lexical.source.bytes
// The bytes are neither refused nor replaced by U+FFFD.
System.print("ÿa€".bytes.toList) //> [255, 97, 128]
System.print("â".bytes.toList) //> [226]
