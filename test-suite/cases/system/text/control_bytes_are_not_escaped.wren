//@ rule: system.text.bytes
System.print("<\x01\a\e\x7f>") //>= "<\x01\a\e\x7f>"
