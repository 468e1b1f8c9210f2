//@ rule: string.split.empty-pieces
var texts = ["", "--", "a--", "--a", "a----b", "---", "é--é"]
System.print(texts.count {|text| text.split("--").join("--") == text }) //> 7
