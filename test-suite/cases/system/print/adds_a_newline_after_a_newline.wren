//@ rule: system.print.line
System.print("one\ntwo\n")
System.print("three")
//> one
//> two
//>
//> three
