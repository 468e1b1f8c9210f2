//@ rule: string.starts-with.result
var word = "ketch"
System.print((0..5).count {|length| word.startsWith(word[0...length]) }) //> 6
System.print("".startsWith("")) //> true
