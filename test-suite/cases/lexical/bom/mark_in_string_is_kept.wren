//@ rule: lexical.string.form, lexical.source.utf8
// The literal begins with the three bytes of a byte order mark.
var text = "﻿a"
for (byte in text.bytes) System.print(byte)
//> 239
//> 187
//> 191
//> 97
