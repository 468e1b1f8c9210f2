//@ rule: string.contains.result
var word = "starboard"
System.print(["star", "arbo", "board", "d", word].map {|part| word.contains(part) }.join(" "))
//> true true true true true
