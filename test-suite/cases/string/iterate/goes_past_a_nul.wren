//@ rule: string.iterate.characters, string.value.any-bytes
var elements = ([] + "\0a\0").map {|character| character.bytes.toList }
System.print(elements.toList) //> [[0], [97], [0]]
