//@ rule: string.repeat.result
// Repeating by doubling must not round the count to a power of two.
var counts = [255, 256, 257, 1000]
for (count in counts) System.print(("xy" * count).bytes.count)
//> 510
//> 512
//> 514
//> 2000
