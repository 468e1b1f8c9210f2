//@ rule: string.bytes.sequence
var bytes = "né".bytes
System.print(bytes.reduce {|sum, byte| sum + byte }) //> 474
System.print([bytes.contains(110), bytes.contains("n")]) //> [true, false]
for (element in bytes.skip(1)) System.print(element)
//> 195
//> 169
