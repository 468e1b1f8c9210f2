//@ rule: values.literal.independent
var tails = ["a\0x", "a\0y", "a\0", "a"]
for (tail in tails) System.print(tail.bytes.toList[-1])
//> 120
//> 121
//> 0
//> 97
