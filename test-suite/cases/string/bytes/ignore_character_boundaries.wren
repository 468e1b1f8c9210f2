//@ rule: string.bytes.sequence
for (byte in "ß".bytes) System.print(byte)
//> 195
//> 159
for (byte in "⚓".bytes) System.print(byte)
//> 226
//> 154
//> 147
for (byte in "🐦".bytes) System.print(byte)
//> 240
//> 159
//> 144
//> 166
