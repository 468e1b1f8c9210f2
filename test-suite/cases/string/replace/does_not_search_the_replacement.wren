//@ rule: string.replace.single-pass
var path = "a/b/c"
System.print(path.replace("/", "//")) //> a//b//c
System.print(path.replace(path, path + path)) //> a/b/ca/b/c
