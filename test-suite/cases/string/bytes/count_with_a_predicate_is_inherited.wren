//@ rule: string.bytes.count, string.bytes.sequence
// Only the getter is overridden.
var bytes = "naïve".bytes
System.print([bytes.count, bytes.count {|byte| byte < 128 }]) //> [6, 4]
