//@ rule: lexical.escape.byte
var sea = "\xe6\xb5\xb7"
System.print([sea, sea.count]) //> [海, 1]
