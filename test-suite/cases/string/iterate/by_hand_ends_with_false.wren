//@ rule: string.iterate.protocol
var text = "ø!"
var first = text.iterate(null)
System.print(text.iteratorValue(first)) //> ø
var second = text.iterate(first)
System.print(text.iteratorValue(second)) //> !
System.print(text.iterate(second)) //> false
