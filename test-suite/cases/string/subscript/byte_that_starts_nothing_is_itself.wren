//@ rule: string.subscript.lone-byte
// UTF-8 has no five- or six-byte forms.
for (byte in "\xf8\x88\x80\x80\x80"[0].bytes) System.print(byte) //> 248
System.print("\xff"[0] == "\xff") //> true
