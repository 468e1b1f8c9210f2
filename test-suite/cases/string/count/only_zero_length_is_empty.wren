//@ rule: string.count.code-points
var texts = ["", " ", "\0", "\ufeff", "\x80"]
System.print(texts.map {|text| text.isEmpty }.toList) //> [true, false, false, false, false]
