//@ rule: string.starts-with.result
var word = "ketch"
System.print((1..5).count {|length| word.startsWith(word[0...length]) }) //> 5
