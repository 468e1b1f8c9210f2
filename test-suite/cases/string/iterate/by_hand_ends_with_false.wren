//@ rule: string.iterate.protocol
var text = "ø!"
var first = text.iterate(null)
var second = text.iterate(first)
System.print([text.iteratorValue(first), text.iteratorValue(second)]) //> [ø, !]
System.print(text.iterate(second)) //> false
