//@ rule: lexical.raw.verbatim, lexical.source.bytes
// The literal holds a two-byte letter, an invalid byte and a tab.
var bytes = """Ã¸ÿ	""".bytes
for (byte in bytes) System.print(byte)
//> 195
//> 184
//> 255
//> 9
