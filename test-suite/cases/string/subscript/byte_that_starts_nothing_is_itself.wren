//@ rule: string.subscript.lone-byte
// UTF-8 has no five- or six-byte forms.
System.print("\xf8\x88\x80\x80\x80"[0].bytes.toList) //> [248]
System.print("\xff"[0] == "\xff") //> true
