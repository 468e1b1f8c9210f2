//@ rule: string.iterate.characters, values.kind.immutable
var text = "añb"
for (character in text) text = text + character
System.print(text) //> añbañb
