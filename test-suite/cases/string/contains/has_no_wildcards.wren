//@ rule: string.contains.result
var patterns = ["a.c", "a*", "[a]", "^a", "\\w"]
System.print(patterns.count {|pattern| "abc".contains(pattern) }) //> 0
System.print(patterns.count {|pattern| "<%(pattern)>".contains(pattern) }) //> 5
