//@ rule: lexical.string.form
// The second literal holds a real tab.
System.print("  a  ") //>= "  a  "
System.print("	b".bytes.toList) //> [9, 98]
