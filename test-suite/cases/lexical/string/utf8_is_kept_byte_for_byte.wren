//@ rule: lexical.string.form, lexical.source.utf8
for (byte in "ø".bytes) System.print(byte)
//> 195
//> 184
for (byte in "海".bytes) System.print(byte)
//> 230
//> 181
//> 183
for (byte in "🌊".bytes) System.print(byte)
//> 240
//> 159
//> 140
//> 138
