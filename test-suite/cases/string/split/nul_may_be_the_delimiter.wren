//@ rule: string.split.result, string.value.any-bytes
System.print("fore\0aft".split("\0")) //> [fore, aft]
System.print("a\0b,c".split(",")[0].count) //> 3
