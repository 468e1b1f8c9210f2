//@ rule: lexical.escape.control
System.print("<\a\b\f\r\v>") //>= "<\x07\x08\x0c\x0d\x0b>"
