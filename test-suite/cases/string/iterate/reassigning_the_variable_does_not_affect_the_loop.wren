//@ rule: string.iterate.characters, string.value.immutable
var text = "añb"
for (character in text) text = text + character
System.print(text) //> añbañb
