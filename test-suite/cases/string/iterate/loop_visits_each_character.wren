//@ rule: string.iterate.characters
for (character in "aß⚓🐦") System.print("%(character) %(character.bytes.count)")
//> a 1
//> ß 2
//> ⚓ 3
//> 🐦 4
