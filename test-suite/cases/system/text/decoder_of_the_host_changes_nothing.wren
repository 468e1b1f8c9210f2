//@ rule: system.text.bytes
// A decoder would drop a byte order mark that starts a piece of text, and spoil a character that is split in two.
System.write("<")
System.write("\ufeffmark")
System.print(">") //> <﻿mark>
System.write("<")
System.print("\ufeff>") //> <﻿>
System.write("\xe2")
System.write("\x82")
System.print("\xac") //> €
System.print("e\u0301 \ufffd \uffff") //> é � ￿
