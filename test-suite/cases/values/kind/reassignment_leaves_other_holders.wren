//@ rule: values.kind.immutable
var text = "ebb"
var number = 1
var kept = [text, number]
text = text + "ing"
number = number + 1
System.print([kept, text, number]) //> [[ebb, 1], ebbing, 2]
