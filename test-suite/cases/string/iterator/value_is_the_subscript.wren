//@ rule: string.iterator.offsets
var text = "x€y"
System.print([text.iteratorValue(1), text.iteratorValue(-1), text.iteratorValue(-5)]) //> [€, y, x]
System.print(text.iteratorValue(2).bytes.toList) //> [130]
