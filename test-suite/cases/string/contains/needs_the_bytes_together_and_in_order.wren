//@ rule: string.contains.result
var word = "starboard"
System.print([word.contains("sb"), word.contains("rats"), word.contains("Star")]) //> [false, false, false]
