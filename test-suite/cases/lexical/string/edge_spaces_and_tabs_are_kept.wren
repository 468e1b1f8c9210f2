//@ rule: lexical.string.form
// The second literal holds a real tab.
System.print("  a  ") //>= "  a  "
for (byte in "	b".bytes) System.print(byte)
//> 9
//> 98
