//@ rule: string.split.result
System.print("10.0.7".split(".")) //> [10, 0, 7]
System.print("a|b".split("|")) //> [a, b]
System.print("a1b".split("[0-9]")) //> [a1b]
