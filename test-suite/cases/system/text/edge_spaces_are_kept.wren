//@ rule: system.text.bytes
System.print(" \tmid\t ") //>= " \tmid\t "
