//@ rule: string.invalid.stray-continuation
// Only the first of the run is seen.
var text = "\x81\x82\x83z"
System.print(text.map {|element| element.bytes[0] }.toList) //> [129, 122]
System.print(text.codePoints.toList) //> [-1, 122]
