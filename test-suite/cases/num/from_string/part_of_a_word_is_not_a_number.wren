//@ rule: num.from-string.words, num.from-string.malformed
var word = "infinity"
var prefixes = (1..word.count).map {|length| word[0...length] }
for (element in prefixes.where {|text| Num.fromString(text) }) System.print(element)
//> inf
//> infinity
System.print([Num.fromString("na"), Num.fromString("nano"), Num.fromString("info")]) //> [null, null, null]
