//@ rule: num.from-string.white-space
var texts = ["1 000", "- 4", "4 .5", "4 e1", "4e 1", "4\n4"]
System.print(texts.map {|text| Num.fromString(text) }.join(" ")) //> null null null null null null
