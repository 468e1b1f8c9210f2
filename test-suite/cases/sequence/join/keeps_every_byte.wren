//@ rule: sequence.join.result
var text = ["é", "\xff"].join("\0")
System.print(text.bytes.toList) //> [195, 169, 0, 255]
