//@ rule: string.trim.end
// The argument is a set, so more goes than the extension.
var file = "draft.txt"
System.print(file.trimEnd(".txt")) //> draf
