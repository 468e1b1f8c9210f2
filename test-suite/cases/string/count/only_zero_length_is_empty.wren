//@ rule: string.iterate.sequence
var texts = ["", " ", "\0", "\ufeff", "\x80"]
for (text in texts) System.print(text.isEmpty)
//> true
//> false
//> false
//> false
//> false
