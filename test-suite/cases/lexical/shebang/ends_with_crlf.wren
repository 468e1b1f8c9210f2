#!/
//@ rule: lexical.shebang.first-line, lexical.line-ending.crlf
// The shortest interpreter line, in a file with CRLF endings.
for (bell in 1..2) System.print(bell)
//> 1
//> 2
