//@ rule: lexical.raw.first-line
// Spaces stand on both sides of the letter.
var kept = """ a 
b"""
System.print(kept.bytes.join(",")) //> 32,97,32,10,98
