//@ rule: lexical.raw.first-line
var text = """
ab"""
for (byte in text.bytes) System.print(byte)
//> 97
//> 98
