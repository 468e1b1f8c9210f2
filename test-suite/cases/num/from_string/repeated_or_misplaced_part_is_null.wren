//@ rule: num.from-string.malformed
var texts = ["--1", "+-1", "1-", "1.2.3", "1..2", "1e1e1", "1e1.5", "e1", ".e1"]
System.print(texts.count) //> 9
System.print(texts.count {|text| Num.fromString(text) == null }) //> 9
