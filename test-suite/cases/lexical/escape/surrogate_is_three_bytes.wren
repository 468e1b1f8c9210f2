//@ rule: lexical.escape.surrogate
for (byte in "\ud800".bytes) System.print(byte)
//> 237
//> 160
//> 128
for (byte in "\U0000dfff".bytes) System.print(byte)
//> 237
//> 191
//> 191
