//@ rule: string.bytes.sequence
var bytes = "\x01\x02".bytes
for (tens in bytes) {
  for (ones in bytes) System.print("%(tens)%(ones)")
}
//> 11
//> 12
//> 21
//> 22
