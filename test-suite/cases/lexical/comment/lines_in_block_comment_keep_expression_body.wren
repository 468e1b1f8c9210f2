//@ rule: lexical.comment.block-hides-newlines
// No newline token follows the brace, so the body yields its value.
var answer = Fn.new { /*
*/ "yielded" }
System.print(answer.call()) //> yielded
