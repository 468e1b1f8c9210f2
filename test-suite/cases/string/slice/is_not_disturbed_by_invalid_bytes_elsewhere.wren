//@ rule: string.slice.inclusive
var framed = "\xfeok é\xfe"
System.print(framed[1..-2]) //> ok é
