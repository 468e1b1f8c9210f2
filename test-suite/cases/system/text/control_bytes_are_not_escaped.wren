//@ rule: system.text.bytes
System.print("<\x01\a\x1b\x7f>") //>= "<\x01\a\x1b\x7f>"
