//@ rule: string.bytes.sequence
var bytes = "né".bytes
System.print(bytes.reduce {|sum, byte| sum + byte }) //> 474
System.print([bytes.contains(110), bytes.contains("n")]) //> [true, false]
System.print(bytes.skip(1).join("+")) //> 195+169
