//@ rule: string.iterate.characters
for (character in "") System.print("never")
System.print([] + "") //> []
