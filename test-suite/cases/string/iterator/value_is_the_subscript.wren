//@ rule: string.iterator.offsets
var text = "x€y"
System.print([text.iteratorValue(1), text.iteratorValue(-1), text.iteratorValue(-5)]) //> [€, y, x]
for (byte in text.iteratorValue(2).bytes) System.print(byte) //> 130
