//@ rule: string.invalid.stray-continuation
// Only the first of the run is seen.
var text = "\x81\x82\x83z"
for (element in text) System.print(element.bytes[0])
//> 129
//> 122
for (point in text.codePoints) System.print(point)
//> -1
//> 122
