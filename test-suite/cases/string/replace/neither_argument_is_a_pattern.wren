//@ rule: string.replace.result
System.print("a.b".replace(".", "$&")) //> a$&b
System.print("a(b)".replace("(b)", "\\1$1")) //> a\1$1
System.print("ab".replace(".", "!")) //> ab
