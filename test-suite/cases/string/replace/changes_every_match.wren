//@ rule: string.replace.result
System.print("row, row, row".replace("row", "tow")) //> tow, tow, tow
System.print("banana".replace("a", "o")) //> bonono
