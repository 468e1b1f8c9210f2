//@ rule: list.index-of.result, list.match.built-in
var list = ["ab", "a\0b", "a\0c", "a"]
System.print(list.indexOf("a" + "\0c")) //> 2
System.print(list.indexOf("abc"[0])) //> 3
System.print(list.indexOf("AB")) //> -1
