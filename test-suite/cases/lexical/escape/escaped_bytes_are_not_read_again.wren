//@ rule: lexical.escape.byte
// A quote, a backslash and a percent sign, each followed by what would give it meaning.
System.print("\x22 \x5cn \x25(1)") //> " \n %(1)
System.print("\u0022 \u005cn \u0025(1)" + "!") //> " \n %(1)!
