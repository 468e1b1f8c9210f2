//@ rule: num.from-string.white-space
var texts = ["1 000", "- 4", "4 .5", "4 e1", "4e 1", "4\n4"]
for (text in texts) System.print(Num.fromString(text))
//> null
//> null
//> null
//> null
//> null
//> null
