//@ rule: string.concat.result
// These mean something to one formatting routine or another.
System.print("$@" + "\%s{}" + "@$") //> $@%s{}@$
