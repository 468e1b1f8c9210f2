//@ rule: lexical.raw.first-line
// Spaces stand on both sides of the letter.
var kept = """ a 
b"""
for (byte in kept.bytes) System.print(byte)
//> 32
//> 97
//> 32
//> 10
//> 98
