//@ rule: string.trim.characters
for (chars in ["<>", "><", "<<>>x"]) System.print("><<mid<dle>><".trim(chars))
//> mid<dle
//> mid<dle
//> mid<dle
