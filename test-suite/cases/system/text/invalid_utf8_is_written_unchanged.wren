//@ rule: system.text.bytes
System.print("a\xff\x80\xc3b") //>= "a\xff\x80\xc3b"
